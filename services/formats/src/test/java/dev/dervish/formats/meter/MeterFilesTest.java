package dev.dervish.formats.meter;

import static dev.dervish.formats.meter.Made.PLAIN;
import static dev.dervish.formats.meter.Made.bytes;
import static dev.dervish.formats.meter.Made.refusal;
import static dev.dervish.formats.meter.Made.report;
import static dev.dervish.formats.meter.Made.twoDays;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeterFilesTest {
    private static void assertTwoDaysAtTwoKw(Value report, double exportKwh) {
        assertThat(Stream.of("import_kwh", "export_kwh", "peak_import_kw")
                        .map(name -> report.at(name).number()))
                .containsExactly(96.0, exportKwh, 2.0);
        assertThat(report.at("first_start").brief()).startsWith("\"2024-05-13T00:00:00");
    }

    private static String slots(int count, IntFunction<String> cell) {
        return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(",", ",", "\n"));
    }

    static Stream<String> importsOnly() {
        String day = slots(96, slot -> "0.5");
        return Stream.of(
                twoDays("time,kW", "yyyy-MM-dd HH:mm',2'"),
                twoDays(
                        "Rate,General under 50 kW\nContract demand (kW),40\nTransformer,75,kW\n\ntime,Usage",
                        "yyyy-MM-dd HH:mm',0.5'"),
                twoDays("Name,Made Solar Export\ntime,kWh", "yyyy-MM-dd HH:mm',0.5'"),
                twoDays(
                        "Identifiant;Date de debut;Date de fin;Grandeur;Unite\n123;13/05/2024;15/05/2024;Energie active;W\nHorodate;Valeur",
                        "yyyy-MM-dd HH:mm';2000'"),
                twoDays("Identifiant PRM;Unité;Horodate;Valeur", "'12345678901234;W;'yyyy-MM-dd HH:mm';2000'"),
                twoDays("Date,Time,kWh", "MM/dd/yyyy,HHmm',0.5'"),
                "Date,Hour Ending,kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                48,
                                60,
                                time -> time.toLocalDate() + "," + 100 * (time.getHour() + 1) + ",2"),
                twoDays("", "yyyy-MM-dd'T'HH:mm:ss.SSSXXX',0.5,kWh'"),
                twoDays("Report\n\nZeit;Verbrauch (Wh)", "dd.MM.yy HH:mm';500,0'"),
                twoDays("DATE\tTIME\tDEMAND", "M/d/yyyy'\t'h:mm a'\t2'"),
                twoDays("Date,Usage\n,kWh", "dd-MMM-yy HH:mm',0.5'") + "Total,96\n",
                twoDays("When,Usage (kWh),Max demand (kW),Cost", "'\"'EEEE, MMMM d, yyyy h:mm a'\",0.5,3,$0.10'"),
                twoDays("time,Reading,Seconds", "yyyy-MM-dd HH:mm',500 Wh,900'"),
                twoDays("time,Usage (K Wh)", "yyyy-MM-dd HH:mm',0.5'"),
                twoDays("Stamp,Load (MW)", "yyyyMMddHHmm',2e-3'"),
                twoDays("Year,Month,Day,Hour,Minute,kW", "yyyy,M,d,H,m',2'"),
                twoDays("Day,Interval,Peak kWh,Off-peak kWh", "yyyy/MM/dd,HH:mm'-00:15,0.3,0.2'"),
                twoDays("Date,Time,Usage Amount,Unit,Temperature", "MM/dd/yyyy,HH:mm',0.5,kWh,70'"),
                twoDays(
                        "ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_KWH,ESTIMATED_ACTUAL,CONSUMPTION_SURPLUSGENERATION",
                        "'1001,'MM/dd/yyyy',05/20/2024 07:00:00, 'HH:mm',0.5,A,Consumption'"),
                twoDays("Consumption (kWh), Estimated Cost Inc. Tax (p), Start", "'0.5, 12.3, 'yyyy-MM-dd'T'HH:mmXXX"),
                twoDays("Horodate;Valeur (W)", "yyyy-MM-dd HH:mm';2 000'"),
                "Interval ending,kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                192,
                                15,
                                time -> time.plusMinutes(15).toLocalDateTime() + ",0.5"),
                "time,kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                192,
                                15,
                                time -> time.plusMinutes(15).toLocalDateTime() + ",0.5"),
                "Fecha;Hora;Consumo_kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                48,
                                60,
                                time -> time.getDayOfMonth() + "/05/2024;" + (time.getHour() + 1) + ";2,0"),
                "Date,Period,kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                96,
                                30,
                                time -> time.toLocalDate() + "," + (time.get(ChronoField.MINUTE_OF_DAY) / 30 + 1)
                                        + ",1"),
                "time,Zählerstand (kWh)\n"
                        + Made.lines(
                                "2024-05-13",
                                193,
                                15,
                                time -> time.toLocalDateTime() + "," + time.toEpochSecond() % 9_000_000 / 1800.0),
                "Date,kWh\n"
                        + IntStream.range(0, 192)
                                .mapToObj(step -> (45425 + step / 96.0) + ",0.5\n")
                                .collect(Collectors.joining()),
                "time,kWh\n"
                        + IntStream.range(0, 192)
                                .mapToObj(step ->
                                        LocalDateTime.of(2024, 5, 14, 23, 45).minusMinutes(15L * step) + ",0.5\n")
                                .collect(Collectors.joining()),
                "time,kWh\n" + Made.lines("2024-05-13", 24, 60, time -> time.toLocalDateTime() + ",2")
                        + Made.lines("2024-05-14", 96, 15, time -> time.toLocalDateTime() + ",0.5"),
                "Date"
                        + slots(
                                96,
                                slot -> LocalTime.MIN
                                        .plusMinutes(15L * slot + 15)
                                        .toString()) + "5/13/2024" + day + "5/14/2024" + day,
                "Date" + slots(24, hour -> "HE" + (hour + 1)) + "5/13/2024" + slots(24, hour -> "2") + "5/14/2024"
                        + slots(24, hour -> "2"),
                "5/13/2024" + day + "5/14/2024" + day);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("importsOnly")
    void layoutsAndSpellingsReadAlike(String file) {
        assertTwoDaysAtTwoKw(report(bytes(file), PLAIN), 0);
    }

    static Stream<String> withExports() {
        return Stream.of(
                twoDays("time,IMPORT (kWh),EXPORT (kWh),Net (kWh)", "yyyy-MM-dd HH:mm',0.5,-0.125,0.375'"),
                twoDays(
                        "time,Consumed (Wh),Produced (Wh),Imported from Grid (Wh),Exported to Grid (Wh)",
                        "yyyy-MM-dd HH:mm',900,525,500,125'"),
                twoDays("datum;Levering normaal;Levering dal;Teruglevering", "dd-MM-yyyy HH:mm';0,25;0,25;0,125'"),
                twoDays(
                        "MPRN,Read Value,Read Type,Read Date",
                        "'1,2,Active Import Interval (kW),'dd-MM-yyyy HH:mm'\n1,0.5,Active Export Interval (kW),'dd-MM-yyyy HH:mm"),
                twoDays("period,Usage Delivered (kWh)", "yyyy-MM-dd HH:mm',0.5'")
                        + twoDays("period,Usage Received (kWh)", "yyyy-MM-dd HH:mm',0.125'"),
                Made.nem12(),
                Made.greenButton(192));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("withExports")
    void exportsAreKeptApartInAnyEncoding(String file) {
        assertTwoDaysAtTwoKw(report(bytes(file), PLAIN), 24);
        assertTwoDaysAtTwoKw(
                report(("\uFEFF" + file.replace("\n", "\r\n\r\n")).getBytes(StandardCharsets.UTF_16LE), PLAIN), 24);
    }

    @Test
    void workbooksAndZippedFilesAreOpened() throws IOException {
        assertTwoDaysAtTwoKw(report(Made.workbook(192), PLAIN), 0);
        assertTwoDaysAtTwoKw(report(Made.zip("usage", bytes(Made.nem12())), PLAIN), 24);
    }

    @Test
    void registersAreDifferencedEvenIfOneStandsStill() {
        Value report = report(
                bytes("time,Import kWh,Export kWh\n"
                        + Made.lines(
                                "2024-05-13",
                                5,
                                15,
                                time -> time.toLocalDateTime() + ","
                                        + (6000 + 4 * time.getHour() + time.getMinute() / 15) + ",7.5")),
                PLAIN);
        assertThat(report.at("import_kwh").number()).isEqualTo(4);
        assertThat(report.at("export_kwh").number()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Time zone,UTC~~time,kW | | 2024-05-12T18:00
All times are in GMT+2.~time,kW | | 2024-05-12T16:00
time,kW,Time Zone | ,UTC | 2024-05-12T18:00
Time zone: America/Chicago~time,kW | | 2024-05-12T23:00
Time zone,(UTC-07:00) Mountain Time~time,kW | | 2024-05-13T00:00
""")
    void aZoneThatTheFileStatesPlacesItsStamps(String heading, String more, String inDenver) {
        Messages messages = new Messages();
        String file = heading.replace('~', '\n') + "\n"
                + IntStream.range(0, TimeAxis.HOURS)
                        .mapToObj(hour -> LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour))
                        .map(time -> time + (time.equals(LocalDateTime.of(2024, 5, 13, 0, 0)) ? ",9" : ",0")
                                + (more == null ? "" : more) + "\n")
                        .collect(Collectors.joining());
        Value fields = MeterFiles.read(bytes(file), "made", Made.IN_DENVER, messages)
                .flatMap(readings -> MeterYear.of(readings, Made.IN_DENVER, messages))
                .orElseThrow()
                .loadFields();
        int peak = fields.at("loads_kw").elements().indexOf(new Value.Quantity(9));
        assertThat(fields.at("timestamps").elements().get(peak).brief()).contains(inDenver);
    }

    @Test
    void aMultiplierIsNotAppliedInSilence() {
        for (String file : List.of(
                twoDays("Meter Multiplier,40\ntime,kW", "yyyy-MM-dd HH:mm',2'"),
                twoDays("time,kW,Multiplier", "yyyy-MM-dd HH:mm',2,40'"))) {
            Messages messages = new Messages();
            assertTwoDaysAtTwoKw(
                    FileReport.of(bytes(file), "made", PLAIN, messages).orElseThrow(), 0);
            assertThat(Made.said(messages)).contains("multiplier of 40");
        }
    }

    @Test
    void aBlockMayStateItsOwnUnit() {
        String block =
                "<entry><IntervalBlock><interval><unitOfMeasure>kWH</unitOfMeasure><secondsPerInterval>900</secondsPerInterval></interval>"
                        + Made.lines(
                                "2024-05-13",
                                192,
                                15,
                                time -> "<IntervalReading><timePeriod><start>" + time.toEpochSecond()
                                        + "</start></timePeriod><value>0.5</value></IntervalReading>")
                        + "</IntervalBlock></entry>";
        assertTwoDaysAtTwoKw(report(bytes(block), Made.IN_DENVER), 0);
    }

    @Test
    void aFileMaySettleItsZone() {
        assertThat(Stream.of(Made.greenButton(2), Made.nem12(), twoDays("time,kW", "yyyy-MM-dd'T'HH:mmXXX',2'"))
                        .map(file -> report(bytes(file), PLAIN).at("time_zone").brief()))
                .containsExactly("\"America/Denver\"", "\"+10:00\"", "\"-06:00\"");
    }

    @Test
    void whatIsAmbiguousIsRefusedWithTheOptionThatSettlesIt() {
        byte[] unitless = bytes(twoDays("time,value", "yyyy-MM-dd HH:mm',500'"));
        assertThat(refusal(unitless, PLAIN)).contains("power or energy", "UNIT");
        assertTwoDaysAtTwoKw(report(unitless, Made.with(Option.UNIT, "wh")), 0);
        byte[] columns = bytes(twoDays("time,Shop kW,Mill kW", "yyyy-MM-dd HH:mm',7,2'"));
        assertThat(refusal(columns, PLAIN)).contains("\"Shop kW\", \"Mill kW\"", "COLUMN");
        assertTwoDaysAtTwoKw(report(columns, Made.with(Option.COLUMN, "3")), 0);
        byte[] meters = bytes(twoDays("Meter,time,kW", "'71,'yyyy-MM-dd HH:mm',7\n72,'yyyy-MM-dd HH:mm',2'"));
        assertThat(refusal(meters, PLAIN)).contains("2 meters", "COLUMN");
        assertTwoDaysAtTwoKw(report(meters, Made.with(Option.COLUMN, "72")), 0);
        byte[] oneDay = bytes("time,kW\n01/02/2024 00:00,1\n01/02/2024 01:00,1\n");
        assertThat(refusal(oneDay, PLAIN)).contains("DATE_ORDER");
        assertThat(report(oneDay, Made.with(Option.DATE_ORDER, "dmy"))
                        .at("first_start")
                        .brief())
                .contains("2024-02-01");
        assertThat(refusal(
                        bytes("timestamp,kW\n" + Made.lines("2024-05-13", 48, 60, time -> time.toEpochSecond() + ",1")),
                        PLAIN))
                .contains("UTC", "TIME_ZONE");
    }

    @Test
    void aFaultyCellIsNamedWithItsLine() {
        String file = twoDays("time,kW", "yyyy-MM-dd HH:mm',2.5'");
        assertThat(refusal(bytes(file.replace("13 00:30,2.5", "13 00:30,2.5x")), PLAIN))
                .contains("\"2.5x\" on line 4");
        assertThat(refusal(bytes(file.replace("05-13 00:30", "05-43 00:30")), PLAIN))
                .contains("on line 4 is not a date");
        assertThat(refusal(bytes(twoDays("time,kWh,Seconds", "yyyy-MM-dd HH:mm',,900'")), PLAIN))
                .contains("no readings");
        assertThat(refusal(bytes("1\n2\nn/a\n"), PLAIN)).contains("\"n/a\" on line 3");
    }
}
