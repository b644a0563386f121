package dev.dervish.formats.meter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermalFilesTest {
    private final Messages messages = new Messages();

    private Optional<Series> read(String file, String unit, boolean isRate) {
        MeterOptions options = new MeterOptions(
                Optional.empty(),
                Optional.of(unit),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(2023),
                Enum::name);
        return ThermalFiles.read(Made.bytes(file), "made", options, isRate, new TimeAxis(2023, 1), messages)
                .map(ThermalFiles.Year::perHour);
    }

    private static String year(String heading, int minutes, String cells) {
        return heading + "\n" + Made.lines("2023-01-01", 8760 * 60 / minutes, minutes, time -> time + "," + cells);
    }

    @Test
    void theGasColumnIsChosenAndAnAmountBecomesARate() {
        assertThat(read(year("start,Electricity (kWh),Gas (therms),Gas cost ($)", 30, "50,3,4"), "therm", false))
                .as(Made.said(messages))
                .hasValue(Series.constant(2 * 8760, 6));
    }

    @Test
    void aRateStaysAsItIs() {
        assertThat(read(year("start,cooling_tons", 30, "40"), "ton", true)).hasValue(Series.constant(2 * 8760, 40));
        assertThat(read("2.5\n".repeat(8760), "MMBtu/h", true)).hasValue(Series.constant(8760, 2.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "start,Gas (therms)|3|is in therm, not MMBtu",
                "start,Gas (ccf)|3|is in ccf, not MMBtu",
                "start,Heat (MMBtu/h)|3|is in mmbtu/h, not MMBtu",
                "start,heat_mmbtu_per_hour|3|is in mmbtu/h, not MMBtu",
                "start,Cooling (ton-hours)|3|is in ton-hour, not MMBtu",
                "start,kWh|3|is in kWh, not MMBtu",
                "start,Gas,Steam|3,4|2 columns",
                "start,Gas|-3|negative"
            })
    void whatCouldBeMisreadIsRefused(String heading, String cells, String reason) {
        assertThat(read(year(heading, 60, cells), "MMBtu", false))
                .as(Made.said(messages))
                .isEmpty();
        assertThat(Made.said(messages)).contains(reason);
    }
}
