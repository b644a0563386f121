package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    @TempDir
    Path folder;

    @Test
    void eightStudiesSurviveAKillAndTheCommandLineCanSubmit() throws Exception {
        JsonNode expected = Api.comparable(
                new Launcher(folder).succeed("run", Project.EXAMPLE, "--json").json());
        try (Served server = new Served(folder, Map.of())) {
            Api api = server.start();
            Api.eventually(
                    "it has printed its link", () -> server.process.output().contains("/app/once"));
            for (String key : List.of("api-key", "admin-key")) {
                assertThat(java.nio.file.attribute.PosixFilePermissions.toString(
                                Files.getPosixFilePermissions(server.data.resolve(key))))
                        .isEqualTo("rw-------");
            }
            assertThat(new Launcher(folder)
                            .run("serve", "--port", 0, "--data-dir", server.data)
                            .err())
                    .contains("another server");

            String link = server.process.output().replaceFirst("(?s).*(/app/once\\S+).*", "$1");
            assertThat(Stream.of(link, link)
                            .map(path -> new Api(server.port, "").get(path).code()))
                    .as("the link signs in once")
                    .containsExactly(303, 401);
            List<String> ids = Collections.nCopies(8, Files.readString(Project.EXAMPLE)).stream()
                    .map(api::submit)
                    .toList();
            server.process.kill();
            server.start();
            assertThat(ids).allMatch(id -> Api.comparable(api.result(id)).equals(expected));

            Launcher client = new Launcher(folder, Map.of("DERVISH_API_KEY", api.key()));
            String url = "http://127.0.0.1:" + server.port;
            assertThat(Api.comparable(client.succeed("run", Project.EXAMPLE, "--server", url, "--json")
                                    .json())
                            .equals(expected))
                    .isTrue();
            Path infeasible = Files.writeString(
                    folder.resolve("limited.json"),
                    MadeRequests.flat(10, ", \"ElectricUtility\": {\"transmission_limit_kw\": 5}"));
            assertThat(client.run("run", infeasible, "--server", url).code()).isEqualTo(3);
            assertThat(new Launcher(folder, Map.of("DERVISH_API_KEY", "wrong"))
                            .run("run", infeasible, "--server", url)
                            .err())
                    .contains("401");

            server.process.stop();
            assertThat(server.start().get("/v3/job").expect(200).get("studies")).hasSize(10);

            server.process.stop();
            Files.move(server.data.resolve("kafka"), folder.resolve("lost log"));
            server.process.start();
            Api.eventually("it refuses a database that is ahead of the log", () -> !server.process.alive());
            assertThat(server.process.output()).contains("remove the folder \"database\"");
            Files.move(server.data.resolve("kafka"), folder.resolve("empty log"));
            Files.move(folder.resolve("lost log"), server.data.resolve("kafka"));
            Files.move(server.data.resolve("database"), folder.resolve("old database"));
            assertThat(Api.comparable(server.start().result(ids.get(0))).equals(expected))
                    .as("a backup of the log restores all")
                    .isTrue();
        }
    }
}
