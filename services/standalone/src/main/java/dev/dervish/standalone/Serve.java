package dev.dervish.standalone;

import dev.dervish.gateway.access.Tenants;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.ingestion.reference.ReferenceHome;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of {@code dervish serve}. */
@QuarkusMain
@Command(
        name = "dervish serve",
        mixinStandardHelpOptions = true,
        description = "Runs the whole platform in one process.")
public final class Serve implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    /** Closed by {@link BrokerStop}, after the services that use it. */
    static volatile Optional<EmbeddedBroker> broker = Optional.empty();

    @Option(
            names = "--host",
            paramLabel = "H",
            description =
                    "The address to listen on (default: ${DEFAULT-VALUE}). The API is plain HTTP: put TLS in front of any other.")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "For REST and gRPC (default: ${DEFAULT-VALUE}); 0 takes a free one.")
    int port = 8080;

    @Option(
            names = "--data-dir",
            paramLabel = "D",
            description = "Holds the log, the database and the keys (default: DERVISH_HOME/server).")
    Path dataDir = ReferenceHome.folder().resolve("server");

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            defaultValue = "${env:DERVISH_KAFKA_BOOTSTRAP:-}",
            description = "Use this Kafka in place of the embedded broker.")
    String kafka = "";

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            defaultValue = "${env:DERVISH_DATABASE_URL:-}",
            description = "Use this PostgreSQL in place of the embedded H2.")
    String jdbcUrl = "";

    public static void main(String[] args) {
        // The floor for all loggers. It spares the queue that holds the broker's chatter until Quarkus has read its
        // settings.
        System.setProperty(
                "logging.initial-configurator.min-level", String.valueOf(java.util.logging.Level.WARNING.intValue()));
        System.exit(new CommandLine(new Serve()).setExpandAtFiles(false).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        DataFolder folder;
        try {
            folder = new DataFolder(dataDir);
            configure(folder, EmbeddedBroker.requireFree(port));
        } catch (IOException | IllegalArgumentException unusable) {
            String reason = unusable instanceof IOException failure ? WholeFile.reason(failure) : unusable.getMessage();
            System.err.println("dervish serve: " + reason + ". Check --port and --data-dir.");
            return BAD_INPUT;
        }
        if (kafka.isEmpty()) {
            startBroker(folder);
        }
        Quarkus.run();
        folder.release();
        return 0;
    }

    private void configure(DataFolder folder, int httpPort) throws IOException {
        if (jdbcUrl.isEmpty() && folder.path().toString().contains(";")) {
            throw new IOException("H2 cannot use a path that has a semicolon");
        }
        folder.key("api-key");
        System.setProperty("quarkus.http.port", String.valueOf(httpPort));
        set("first-key-file", folder.path().resolve("api-key"));
        System.setProperty("quarkus.http.host", host);
        if (System.getenv("DERVISH_ADMIN_KEY") == null) {
            set("admin-key", folder.key("admin-key"));
        }
        set("service-token", Tenants.newKey());
        set(
                "ingestion-url",
                "http://"
                        + (host.equals("0.0.0.0") || host.equals("::")
                                ? "127.0.0.1"
                                : host.contains(":") ? "[" + host + "]" : host)
                        + ":" + httpPort);
        set("kafka.bootstrap", kafka);
        set(
                "database.url",
                jdbcUrl.isEmpty()
                        ? "jdbc:h2:file:" + folder.privateFolder("database").resolve("read-models")
                                + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DB_CLOSE_ON_EXIT=FALSE;RETENTION_TIME=5000"
                        : jdbcUrl);
    }

    private static void startBroker(DataFolder folder) throws Exception {
        String password = Tenants.newKey();
        int brokerPort = EmbeddedBroker.freePort();
        Path home = folder.privateFolder("kafka");
        broker = Optional.of(new EmbeddedBroker(home.resolve("log"), brokerPort, password, Map.of()));
        set(
                "kafka.config-file",
                Files.writeString(home.resolve("client.properties"), EmbeddedBroker.clientConfig(password)));
        set("kafka.bootstrap", "127.0.0.1:" + brokerPort);
        set("kafka.embedded", true);
        set("kafka.partitions", 1);
    }

    private static void set(String setting, Object value) {
        // Quarkus would expand a "${" in a path.
        System.setProperty("dervish." + setting, value.toString().replace("${", "\\${"));
    }
}
