package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.standalone.EmbeddedBroker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three real brokers as processes, each also a controller. They take TLS and SASL, as production ones would. */
final class Brokers {
    private static final String PASSWORD = "made-for-the-tests";
    private static final int COUNT = 3;

    final List<Child> processes = new ArrayList<>();
    private final List<String> addresses = new ArrayList<>();
    private final Path keys;

    /** The first keeps its log in {@code firstLog}. */
    Brokers(Path folder, Path firstLog) throws Exception {
        keys = folder.resolve("broker.p12");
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
        List<String> controllers = new ArrayList<>();
        for (int node = 0; node < COUNT; node++) {
            addresses.add("127.0.0.1:" + Ports.next());
            controllers.add("127.0.0.1:" + Ports.next());
        }
        String voters = IntStream.range(0, COUNT)
                .mapToObj(node -> node + "@" + controllers.get(node))
                .collect(Collectors.joining(","));
        String clusterId = org.apache.kafka.common.Uuid.randomUuid().toString();
        for (int node = 0; node < COUNT; node++) {
            String name = "broker-" + (node + 1);
            processes.add(new Child(
                    name,
                    folder,
                    List.of(
                            Child.java(),
                            "-Xmx512m",
                            Child.quickCompiler(),
                            "-XX:+UseSerialGC",
                            Broker.class.getName(),
                            (node == 0 ? firstLog : folder.resolve(name)).toString(),
                            "node.id=" + node,
                            "cluster.id=" + clusterId,
                            "controller.quorum.voters=" + voters,
                            "listeners=CLIENT://" + addresses.get(node) + ",CONTROLLER://" + controllers.get(node),
                            "ssl.keystore.location=" + keys,
                            "ssl.truststore.location=" + keys),
                    Map.of("CLASSPATH", System.getProperty("java.class.path"))));
        }
        processes.forEach(Child::start);
    }

    String bootstrap() {
        return String.join(",", addresses);
    }

    String clientConfig() {
        return EmbeddedBroker.clientConfig(PASSWORD).replace("SASL_PLAINTEXT", "SASL_SSL")
                + "ssl.truststore.type=PKCS12\nssl.truststore.location=" + keys + "\nssl.truststore.password="
                + PASSWORD + "\n";
    }

    /** A broker's own process. It takes its folder, and then settings. */
    public static final class Broker {
        private static final String SHARED = """
                listener.security.protocol.map=CLIENT:SASL_SSL,CONTROLLER:SASL_PLAINTEXT
                offsets.topic.replication.factor=3
                transaction.state.log.replication.factor=3
                transaction.state.log.min.isr=2
                broker.session.timeout.ms=5000
                broker.heartbeat.interval.ms=1000
                controller.quorum.fetch.timeout.ms=4000
                log.flush.interval.messages=9223372036854775807
                log.cleaner.backoff.ms=1000
                ssl.keystore.type=PKCS12
                ssl.truststore.type=PKCS12
                ssl.keystore.password=%1$s
                ssl.truststore.password=%1$s""".formatted(PASSWORD);

        private Broker() {}

        public static void main(String[] args) throws Exception {
            Map<String, String> settings = Stream.concat(
                            SHARED.lines(), Stream.of(args).skip(1))
                    .map(line -> line.split("=", 2))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
            EmbeddedBroker broker = new EmbeddedBroker(Path.of(args[0]), 0, PASSWORD, settings);
            Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
            // Ends when the parent does.
            System.in.readAllBytes();
            Runtime.getRuntime().halt(0);
        }
    }
}
