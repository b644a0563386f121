package dev.dervish.e2e;

import java.nio.file.Path;
import java.util.List;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Real brokers and a real PostgreSQL: in containers where an engine answers, else from Maven artifacts.
 *
 * @param kafkaConfig client settings, as a properties file
 */
record Infrastructure(
        String bootstrap, String kafkaConfig, String jdbcUrl, List<? extends Part> brokers, Part database) {
    /** One broker and the database lie on the small disk, if one is given. */
    static Infrastructure start(Path folder) throws Exception {
        if (DockerClientFactory.instance().isDockerAvailable()
                && SmallDisk.given().isEmpty()) {
            return inContainers();
        }
        Path data = SmallDisk.given().isPresent() ? SmallDisk.given().get().newFolder() : folder;
        Brokers brokers = new Brokers(folder, data.resolve("broker-1"));
        Postgres postgres = new Postgres(data.resolve("database"));
        postgres.revive();
        return new Infrastructure(
                brokers.bootstrap(), brokers.clientConfig(), postgres.jdbcUrl(), brokers.processes, postgres);
    }

    private static Infrastructure inContainers() {
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2").withEnv("KAFKA_LOG_CLEANER_BACKOFF_MS", "1000");
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17");
        for (GenericContainer<?> container : List.<GenericContainer<?>>of(kafka, postgres)) {
            container.withCreateContainerCmdModifier(create -> create.getHostConfig()
                    .withPortBindings(container.getExposedPorts().stream()
                            .map(port -> com.github.dockerjava.api.model.PortBinding.parse("127.0.0.1::" + port))
                            .toList()));
            container.start();
        }
        return new Infrastructure(
                kafka.getBootstrapServers(),
                "",
                postgres.getJdbcUrl() + "&user=" + postgres.getUsername() + "&password=" + postgres.getPassword(),
                List.of(new Contained("broker-1", kafka)),
                new Contained("database", postgres));
    }

    /** A container that is started again gets another port, so every fault freezes it. */
    private record Contained(String name, GenericContainer<?> container) implements Part {
        @Override
        public void revive() {
            if (container.getCurrentContainerInfo().getState().getPaused()) {
                resume();
            }
        }

        @Override
        public void kill() {
            pause();
        }

        @Override
        public void stop() {
            pause();
        }

        @Override
        public void pause() {
            container
                    .getDockerClient()
                    .pauseContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void resume() {
            container
                    .getDockerClient()
                    .unpauseContainerCmd(container.getContainerId())
                    .exec();
        }
    }
}
