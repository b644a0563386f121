package dev.dervish.ingestion.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.dervish.formats.ReferenceFiles;
import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceCity;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server on loopback, with two made files in place of the real data. */
class ReferenceDataTest {
    private static final String PROFILE = ReferenceFiles.profile(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital");
    private static final Map<String, String> FILES = Map.of(
            PROFILE,
            "0.25\r\n7.5e-01\r\n",
            ReferenceFiles.annualTotals(EndUse.ELECTRIC),
            "{\"Miami\": {\"hospital\": 1234}}");

    private final Map<String, String> served = new java.util.concurrent.ConcurrentHashMap<>(FILES);
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final AtomicInteger outages = new AtomicInteger();

    @TempDir
    Path folder;

    private HttpServer server;
    private ReferenceStore store;
    private Optional<String> mirror;

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/data/", exchange -> {
            String path = exchange.getRequestURI().getPath().substring("/data/".length());
            asked.add(path);
            exchange.sendResponseHeaders(outages.getAndDecrement() > 0 ? 503 : served.containsKey(path) ? 200 : 404, 0);
            exchange.getResponseBody().write(bytes(served.getOrDefault(path, "")));
            exchange.close();
        });
        server.start();
        mirror = Optional.of("http://localhost:" + server.getAddress().getPort() + "/data");
        List<Manifest.Entry> entries = FILES.keySet().stream()
                .sorted()
                .map(path -> Manifest.Entry.of(path, bytes(FILES.get(path))))
                .toList();
        store = new ReferenceStore(folder.resolve("home"), new Manifest("made", entries));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private ReferenceBuildings buildings() {
        return new StoredData(() -> store, mirror, stage -> {});
    }

    @Test
    void aStudyFetchesOnlyWhatItNeedsAndOnlyOnce() {
        assertThat(buildings().hourlyShares(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital"))
                .isEqualTo(Series.of(0.25, 0.75));
        assertThat(buildings().hourlyShares(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital"))
                .isEqualTo(Series.of(0.25, 0.75));
        assertThat(asked).containsExactly(PROFILE);
        assertThat(buildings().annualEnergy(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital"))
                .isEqualTo(1234);
    }

    @Test
    void fetchRidesOutABriefOutageAndMendsDamage() throws IOException {
        outages.set(2);
        assertThat(new ReferenceFetch(store, mirror).all(stage -> {})).isEqualTo(2);
        Files.writeString(Path.of(store.state().folder(), PROFILE), "0.5\r\n");
        assertThat(store.state().damaged()).isEqualTo(1);
        assertThat(new ReferenceFetch(store, mirror).all(stage -> {})).isEqualTo(1);
        assertThat(store.state().complete()).isTrue();
    }

    @Test
    void aFileWithTheWrongHashIsNotKept() throws IOException {
        served.put(PROFILE, "0.35\r\n6.5e-01\r\n");
        assertThatThrownBy(() -> buildings().hourlyShares(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital"))
                .hasMessageContaining("wrong hash");
        assertThat(store.state())
                .extracting(ReferenceStore.State::present, ReferenceStore.State::damaged)
                .containsExactly(0, 0);
    }

    @Test
    void aServerThatIsDownPointsToImport() {
        server.stop(0);
        assertThatThrownBy(() -> buildings().annualEnergy(EndUse.ELECTRIC, ReferenceCity.MIAMI, "Hospital"))
                .hasMessageContaining("localhost did not answer")
                .isInstanceOfSatisfying(
                        ReferenceBuildings.Unavailable.class,
                        fault -> assertThat(fault.advice()).contains("data import"));
    }

    private Path zip(String prefix) throws IOException {
        Path archive = folder.resolve("copy.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, String> file : served.entrySet()) {
                zip.putNextEntry(new ZipEntry(prefix + file.getKey()));
                zip.write(bytes(file.getValue()));
            }
        }
        return archive;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "data/", "REopt.jl-main/data/"})
    void importFindsTheDataInAnArchiveAndThenInAFolder(String prefix) throws IOException {
        assertThat(ReferenceImport.from(zip(prefix), store, stage -> {})).isEqualTo(2);
        ReferenceStore other = new ReferenceStore(folder.resolve("other"), store.manifest());
        assertThat(ReferenceImport.from(Path.of(store.state().folder()), other, stage -> {}))
                .isEqualTo(2);
        assertThat(other.state().complete()).isTrue();
        assertThat(asked).isEmpty();
    }

    @Test
    void importNamesAFileThatDiffers() throws IOException {
        served.put(PROFILE, "0".repeat(1_000_000));
        Path archive = zip("");
        assertThatThrownBy(() -> ReferenceImport.from(archive, store, stage -> {}))
                .hasMessageContaining(PROFILE);
        assertThat(store.state().present()).isEqualTo(1);
    }

    @Test
    void importRefusesWhatIsNoArchive() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.zip"), "no zip");
        assertThatThrownBy(() -> ReferenceImport.from(text, store, stage -> {}))
                .hasMessageContaining("neither a folder nor a sound zip");
    }
}
