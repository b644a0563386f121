package dev.dervish.formats.meter;

import static dev.dervish.formats.meter.Made.DENVER;
import static dev.dervish.formats.meter.Made.PLAIN;
import static dev.dervish.formats.meter.Made.bytes;
import static dev.dervish.formats.meter.Made.lines;
import static dev.dervish.formats.meter.Made.twoDays;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PriceFilesTest {
    private final Messages messages = new Messages();

    private Series laidOut(String file, TimeAxis axis) {
        return axis.layOut(PriceFiles.read(bytes(file), "made", PLAIN, axis, messages)
                .orElseThrow(() -> new AssertionError(Made.said(messages)))
                .perKwh());
    }

    static Stream<String> markets() {
        return Stream.of(
                twoDays(
                        "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)",
                        "MM/dd/yyyy HH:mm',N.Y.C.,61761,40,1,2'"),
                twoDays(
                        "INTERVALSTARTTIME_GMT,OPR_DT,OPR_HR,OPR_INTERVAL,NODE,MARKET_RUN_ID,LMP_TYPE,XML_DATA_ITEM,POS,MW,GROUP",
                        "yyyy-MM-dd'T'HH:mm:ss'-00:00,'yyyy-MM-dd,k',0,SP15,DAM,LMP,LMP_PRC,1,40,1\n'yyyy-MM-dd'T'HH:mm:ss'-00:00,'yyyy-MM-dd,k',0,SP15,DAM,MCC,LMP_CONG_PRC,1,3,2'"),
                twoDays(
                        "MTU (CET/CEST),Day-ahead Price [EUR/MWh],Currency",
                        "dd.MM.yyyy HH:mm' - 'dd.MM.yyyy HH:mm',40.00,EUR'"),
                twoDays("start,price (ct/kWh)", "yyyy-MM-dd HH:mm',4'"),
                "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag\n"
                        + lines(
                                "2024-05-13",
                                192,
                                15,
                                time -> time.toLocalDate() + "," + (time.getHour() + 1) + ","
                                        + (time.getMinute() / 15 + 1) + ",HB_NORTH,HU,40,N"),
                "DeliveryDate,HourEnding,SettlementPoint,SettlementPointPrice,DSTFlag\n"
                        + lines(
                                "2024-05-13",
                                48,
                                60,
                                time -> time.toLocalDate() + "," + (time.getHour() + 1) + ":00,HB_NORTH,40,N"),
                "C,Day-Ahead Energy Market Hourly LMP Report\nH,Date,Hour Ending,Location ID,Location Name,Location Type,Locational Marginal Price,Energy Component,Congestion Component\n"
                        + "H,Date,HE,String,String,String,Number,Number,Number\n"
                        + lines(
                                "2024-05-13",
                                48,
                                60,
                                time -> "D," + time.toLocalDate() + "," + (time.getHour() + 1)
                                        + ",4000,.H.HUB,HUB,40,39,1")
                        + "T,48 lines\n");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("markets")
    void eachMarketsLayoutGivesItsTotalPrice(String file) {
        Value report = Made.report(bytes(file), PLAIN);
        assertThat(Stream.of("min_per_kwh", "max_per_kwh", "days_covered")
                        .map(name -> report.at(name).number()))
                .containsExactly(0.04, 0.04, 2.0);
        assertThat(report.at("first_start").brief()).startsWith("\"2024-05-13T00:00:00");
    }

    @Test
    void pricesLandOnTheirStepsInAnyYear() {
        String file = "time,price ($/kWh),row_is_current\n2023-01-01T05:00-07:00,9,False\n"
                + lines(
                        "2023-01-01",
                        8760,
                        60,
                        time -> time.toOffsetDateTime() + ","
                                + (100 * time.getDayOfWeek().getValue() + time.getHour()) + ",True");
        for (int year : new int[] {2023, 2024}) {
            TimeAxis axis = new TimeAxis(year, 1, Optional.of(DENVER));
            Series wanted = Series.of(
                    axis.steps(), step -> 100 * axis.start(step).getDayOfWeek().getValue() + axis.hourOfDay(step));
            assertThat(laidOut(file, axis).minus(wanted).stream()
                            .filter(apart -> apart != 0)
                            .count())
                    .isEqualTo(0);
        }
        assertThat(Made.said(messages))
                .contains("left out 1 superseded price", "366 days of 2024 came from other dates");
        // Noon standard time on Monday 3 July is one o'clock on the market's clock.
        assertThat(laidOut(file, new TimeAxis(2023, 1)).get(183 * 24 + 12)).isEqualTo(113);
    }

    @Test
    void severalNodesOrAnUnlikelyUnitAreRefused() {
        TimeAxis axis = new TimeAxis(2023, 1);
        byte[] nodes = bytes(twoDays("time,node,lmp", "yyyy-MM-dd HH:mm',EAST,40\n'yyyy-MM-dd HH:mm',WEST,50'"));
        assertThat(PriceFiles.read(nodes, "nodes", PLAIN, axis, messages)).isEmpty();
        assertThat(PriceFiles.read(bytes("40\n".repeat(8760)), "bare", PLAIN, axis, messages))
                .isEmpty();
        assertThat(Made.said(messages)).contains("2 nodes: \"EAST\", \"WEST\"", "COLUMN", "too high for $/kWh", "UNIT");
        assertThat(Made.report(nodes, Made.with(Option.COLUMN, "west"))
                        .at("max_per_kwh")
                        .number())
                .isEqualTo(0.05);
        assertThat(laidOut("0.1\n".repeat(8760), axis)).isEqualTo(Series.constant(8760, 0.1));
    }
}
