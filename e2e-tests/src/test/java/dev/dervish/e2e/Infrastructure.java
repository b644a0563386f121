package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.standalone.EmbeddedBroker;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A real broker and a real PostgreSQL: in containers where an engine answers, else from Maven artifacts.
 *
 * @param kafkaConfig client settings, as a properties file
 * @param brokerOutage takes the broker away abruptly, runs an action, and brings it back
 */
record Infrastructure(String bootstrap, String kafkaConfig, String jdbcUrl, Consumer<Runnable> brokerOutage) {
    private static final String PASSWORD = "made-for-the-tests";

    static Infrastructure start(Path folder) throws Exception {
        return DockerClientFactory.instance().isDockerAvailable() ? inContainers() : fromArtifacts(folder);
    }

    private static Infrastructure inContainers() {
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2").withEnv("KAFKA_LOG_CLEANER_BACKOFF_MS", "1000");
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17");
        for (org.testcontainers.containers.GenericContainer<?> container :
                List.<org.testcontainers.containers.GenericContainer<?>>of(kafka, postgres)) {
            container.withCreateContainerCmdModifier(create -> create.getHostConfig()
                    .withPortBindings(container.getExposedPorts().stream()
                            .map(port -> com.github.dockerjava.api.model.PortBinding.parse("127.0.0.1::" + port))
                            .toList()));
            container.start();
        }
        // A container that is started again gets another port, so it is frozen instead.
        return new Infrastructure(
                kafka.getBootstrapServers(),
                "",
                postgres.getJdbcUrl() + "&user=" + postgres.getUsername() + "&password=" + postgres.getPassword(),
                during -> {
                    kafka.getDockerClient()
                            .pauseContainerCmd(kafka.getContainerId())
                            .exec();
                    during.run();
                    kafka.getDockerClient()
                            .unpauseContainerCmd(kafka.getContainerId())
                            .exec();
                });
    }

    /** The broker takes TLS and SASL, as a production one would. */
    private static Infrastructure fromArtifacts(Path folder) throws Exception {
        Path keys = folder.resolve("broker.p12");
        assertThat(new ProcessBuilder(
                                Child.java().replaceFirst("java$", "keytool"),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=broker",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                keys.toString(),
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor())
                .isZero();
        int port = EmbeddedBroker.freePort();
        Child broker = new Child(
                "broker",
                folder,
                List.of(
                        Child.java(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        Broker.class.getName(),
                        folder.resolve("broker").toString(),
                        String.valueOf(port),
                        keys.toString()),
                Map.of("CLASSPATH", System.getProperty("java.class.path")));
        broker.start();
        EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "localhost")
                .setPGStartupWait(Duration.ofMinutes(2))
                .start();
        String config = EmbeddedBroker.clientConfig(PASSWORD).replace("SASL_PLAINTEXT", "SASL_SSL")
                + "ssl.truststore.type=PKCS12\nssl.truststore.location=" + keys + "\nssl.truststore.password="
                + PASSWORD + "\n";
        return new Infrastructure("127.0.0.1:" + port, config, postgres.getJdbcUrl("postgres", "postgres"), during -> {
            broker.kill();
            during.run();
            broker.start();
        });
    }

    /** The broker's own process. */
    public static final class Broker {
        private Broker() {}

        public static void main(String[] args) throws Exception {
            EmbeddedBroker broker = new EmbeddedBroker(
                    Path.of(args[0]),
                    Integer.parseInt(args[1]),
                    PASSWORD,
                    Map.of(
                            "listener.security.protocol.map",
                            "CLIENT:SASL_SSL,CONTROLLER:SASL_PLAINTEXT",
                            "log.cleaner.backoff.ms",
                            "1000",
                            "ssl.keystore.type",
                            "PKCS12",
                            "ssl.keystore.location",
                            args[2],
                            "ssl.keystore.password",
                            PASSWORD,
                            "ssl.truststore.type",
                            "PKCS12",
                            "ssl.truststore.location",
                            args[2],
                            "ssl.truststore.password",
                            PASSWORD));
            try (broker) {
                // Ends when the parent does.
                System.in.readAllBytes();
            }
        }
    }
}
