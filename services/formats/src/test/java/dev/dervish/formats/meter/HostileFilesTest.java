package dev.dervish.formats.meter;

import static dev.dervish.formats.meter.Made.IN_DENVER;
import static dev.dervish.formats.meter.Made.PLAIN;
import static dev.dervish.formats.meter.Made.bytes;
import static dev.dervish.formats.meter.Made.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HostileFilesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
    private static final List<String> SPLICES = List.of(
            ",",
            ";",
            "\"",
            "\n",
            "-",
            ":",
            ".",
            "0",
            "99999999999",
            "1e300",
            "NaN",
            "<",
            "&x;",
            "24:00",
            "+19:00",
            "kW",
            "\u0000",
            "\u001b[2J",
            "é");

    @Test
    void entitiesAreNeverExpanded() throws IOException {
        String doctype = "<!DOCTYPE feed [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]><feed>&b;</feed>";
        assertThat(refusal(bytes(doctype), PLAIN)).contains("DOCTYPE");
        assertThat(refusal(bytes("<!--" + " ".repeat(5000) + "-->" + doctype), PLAIN))
                .contains("DOCTYPE");
        assertThat(refusal(Made.zip(Workbook.INDEX, bytes(doctype)), PLAIN)).contains("DOCTYPE");
    }

    @Test
    void whatIsPastALimitIsRefusedByName() throws IOException {
        assertThat(refusal(Made.zip(Workbook.INDEX, new byte[20 << 20]), PLAIN)).contains("inflates");
        assertThat(refusal(bytes("1,".repeat(3000)), PLAIN)).contains("2,000 columns");
        assertThat(refusal(bytes("\n".repeat(Limits.ROWS) + "1"), PLAIN)).contains("5,000,000 rows");
        assertThat(refusal(bytes("<a>".repeat(200)), PLAIN)).contains("100 nested elements");
    }

    @Test
    void damagedFilesAreReadOrRefusedCleanly() throws IOException {
        List<byte[]> seeds =
                new ArrayList<>(List.of(Made.workbook(8), bytes(Made.greenButton(4)), bytes(Made.nem12())));
        Stream.of(MeterFilesTest.importsOnly(), MeterFilesTest.withExports(), PriceFilesTest.markets())
                .flatMap(files -> files)
                .forEach(file -> seeds.add(bytes(file.lines().limit(8).collect(Collectors.joining("\n")))));
        TimeAxis axis = new TimeAxis(2024, 1);
        Random random = new Random(5);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = seeds.get(round % seeds.size());
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                file = damaged(file, random);
            }
            Messages report = new Messages();
            assertThat(FileReport.of(file, "made", PLAIN, report).isEmpty()).isEqualTo(report.hasErrors());
            Messages prices = new Messages();
            assertThat(PriceFiles.read(file, "made", IN_DENVER, axis, prices).isEmpty())
                    .isEqualTo(prices.hasErrors());
            assertThat(Made.said(report) + Made.said(prices) + refusal(file, PLAIN))
                    .doesNotContain("\u001b", "\u0000", "Exception");
        }
    }

    private static byte[] damaged(byte[] file, Random random) {
        int from = random.nextInt(file.length + 1);
        int to = Math.min(file.length, from + (random.nextInt(10) == 0 ? random.nextInt(500) : random.nextInt(3)));
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        edited.write(file, 0, from);
        edited.writeBytes(
                random.nextInt(4) == 0
                        ? new byte[] {(byte) random.nextInt()}
                        : bytes(SPLICES.get(random.nextInt(SPLICES.size()))));
        edited.write(file, to, file.length - to);
        return edited.toByteArray();
    }
}
