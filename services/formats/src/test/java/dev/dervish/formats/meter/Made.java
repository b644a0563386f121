package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;

/** Made files, and short ways to read them. */
final class Made {
    static final ZoneId DENVER = ZoneId.of("America/Denver");
    static final MeterOptions PLAIN = options(Optional.empty(), Option.YEAR, "");
    static final MeterOptions IN_DENVER = options(Optional.of(DENVER), Option.YEAR, "");

    private Made() {}

    static MeterOptions with(Option option, String value) {
        return options(Optional.empty(), option, value);
    }

    private static MeterOptions options(Optional<ZoneId> zone, Option option, String value) {
        Function<Option, Optional<String>> given = wanted -> Optional.of(value).filter(unused -> wanted == option);
        return new MeterOptions(
                zone,
                given.apply(Option.UNIT),
                given.apply(Option.DATE_ORDER),
                given.apply(Option.STAMPS),
                given.apply(Option.COLUMN),
                Optional.empty(),
                Option::name);
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** A line for each step on Denver's clock. */
    static String lines(String firstDay, int steps, int stepMinutes, Function<ZonedDateTime, String> line) {
        ZonedDateTime first = LocalDate.parse(firstDay).atStartOfDay(DENVER);
        return IntStream.range(0, steps)
                .mapToObj(step -> line.apply(first.plusMinutes((long) step * stepMinutes)) + "\n")
                .collect(Collectors.joining());
    }

    /** Two days of quarter-hours from 13 May 2024. The pattern is a date's, so literal text goes in single quotes. */
    static String twoDays(String heading, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        return heading + "\n" + lines("2024-05-13", 192, 15, format::format);
    }

    static String said(Messages messages) {
        return messages.list().stream().map(Message::text).collect(Collectors.joining("\n"));
    }

    static Value.Members report(byte[] content, MeterOptions options) {
        Messages messages = new Messages();
        return FileReport.of(content, "made", options, messages).orElseThrow(() -> new AssertionError(said(messages)));
    }

    static String refusal(byte[] content, MeterOptions options) {
        Messages messages = new Messages();
        MeterFiles.read(content, "made", options, messages)
                .flatMap(readings -> MeterYear.of(readings, options, messages))
                .ifPresent(year -> {
                    throw new AssertionError("read as " + year.provenance());
                });
        return said(messages);
    }

    static String nem12() {
        return "100,NEM12,202405150000,A,B\n" + nem12("B1", "kWh", "0.25") + nem12("E1", "Wh", "750")
                + nem12("E2", "kWh", "0.25") + "900\n";
    }

    private static String nem12(String suffix, String unit, String value) {
        String day = ("," + value).repeat(48) + ",A,,,,\n";
        return "200,N1,B1E1E2," + suffix + "," + suffix + ",,S1," + unit + ",30,\n300,20240513" + day + "300,20240514"
                + day;
    }

    /** The types come first and in the other order, so only the links tie them to their readings. */
    static String greenButton(int steps) {
        return "<?xml version='1.0' encoding='UTF-8'?><feed><entry><LocalTimeParameters><dstOffset>3600</dstOffset>"
                + "<tzOffset>-25200</tzOffset></LocalTimeParameters></entry>" + type(19) + type(1)
                + block(1, steps, 5000) + block(19, steps, 1250) + "</feed>";
    }

    private static String type(int flow) {
        return "<entry><link rel='self' href='ReadingType/" + flow + "'/><e:ReadingType><e:flowDirection>" + flow
                + "</e:flowDirection><e:powerOfTenMultiplier>-1</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType></entry>";
    }

    private static String block(int flow, int steps, int value) {
        String meter = "UsagePoint/1/MeterReading/" + flow;
        return "<entry><link rel='self' href='" + meter + "'/><link rel='related' href='ReadingType/" + flow
                + "'/><MeterReading/></entry>"
                + "<entry><link rel='self' href='" + meter + "/IntervalBlock/1'/><IntervalBlock>"
                + lines(
                        "2024-05-13",
                        steps,
                        15,
                        time -> "<IntervalReading><timePeriod><duration>900</duration><start>" + time.toEpochSecond()
                                + "</start></timePeriod><value>" + value + "</value></IntervalReading>")
                + "</IntervalBlock></entry>";
    }

    static byte[] workbook(int steps) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "made", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Your usage");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(1, 1, "Time");
            sheet.value(1, 3, "kWh");
            for (int step = 0; step < steps; step++) {
                sheet.value(step + 2, 1, LocalDateTime.of(2024, 5, 13, 0, 0).plusMinutes(15L * step));
                sheet.style(step + 2, 1).format("dd/mm/yyyy hh:mm").set();
                sheet.value(step + 2, 3, 0.5);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
