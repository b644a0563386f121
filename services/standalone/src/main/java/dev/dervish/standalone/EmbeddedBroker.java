package dev.dervish.standalone;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker in this process, on loopback. It takes a password, so other users of the machine cannot read it. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"dervish\" password=\"%s\"";

    private final KafkaRaftServer server;

    /** Starts a broker. {@code overrides} are broker settings that replace this class's own. */
    public EmbeddedBroker(Path folder, int port, String password, Map<String, String> overrides) throws Exception {
        String controller = "127.0.0.1:" + freePort();
        String login = LOGIN.formatted(password) + " user_dervish=\"" + password + "\";";
        Properties config = new Properties();
        config.load(new java.io.StringReader("""
                process.roles=broker,controller
                node.id=1
                controller.listener.names=CONTROLLER
                inter.broker.listener.name=CLIENT
                listener.security.protocol.map=CLIENT:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT
                sasl.enabled.mechanisms=PLAIN
                sasl.mechanism.inter.broker.protocol=PLAIN
                sasl.mechanism.controller.protocol=PLAIN
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                transaction.state.log.num.partitions=1
                transaction.abort.timed.out.transaction.cleanup.interval.ms=2000
                group.initial.rebalance.delay.ms=0
                broker.session.timeout.ms=2000
                broker.heartbeat.interval.ms=250
                log.flush.interval.messages=1
                log.retention.check.interval.ms=60000
                log.cleaner.dedupe.buffer.size=16777216
                num.network.threads=2
                num.io.threads=4
                """));
        config.putAll(Map.of(
                "log.dirs",
                folder.toString(),
                "controller.quorum.voters",
                "1@" + controller,
                "listeners",
                "CLIENT://127.0.0.1:" + port + ",CONTROLLER://" + controller,
                "listener.name.client.plain.sasl.jaas.config",
                login,
                "listener.name.controller.plain.sasl.jaas.config",
                login));
        config.putAll(overrides);
        if (!Files.exists(folder.resolve("meta.properties"))) {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(Integer.parseInt(config.getProperty("node.id")))
                    .setClusterId(
                            config.getProperty("cluster.id", Uuid.randomUuid().toString()))
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setMetadataLogDirectory(folder.toString())
                    .addDirectory(folder.toString())
                    .run();
        }
        server = new KafkaRaftServer(KafkaConfig.fromProps(config, false), Time.SYSTEM);
        server.startup();
    }

    /** What a client needs beside the address, in the form of a properties file. */
    public static String clientConfig(String password) {
        return "security.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\nsasl.jaas.config=" + LOGIN.formatted(password)
                + ";\n";
    }

    public static int freePort() throws IOException {
        return requireFree(0);
    }

    static int requireFree(int port) throws IOException {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (java.net.BindException taken) {
            throw new IOException("port " + port + " cannot be had: " + taken.getMessage(), taken);
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
