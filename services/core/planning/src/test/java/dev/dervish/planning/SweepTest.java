package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private static List<Value> points(Requests request) {
        Answer answer = new Answer(request.run());
        assertThat(answer.result().status().hasPlan())
                .as("%s", answer.result().messages())
                .isTrue();
        return answer.at("Sweep.points").elements();
    }

    private static List<Long> rounded(List<Value> points, String figure) {
        return points.stream()
                .map(point -> Math.round(point.at(figure).number()))
                .toList();
    }

    @Test
    void theGridsKneeIsTheLeastBatteryThatSavesAll() {
        Answer answer = new Answer(DispatchTest.day()
                .set("Sweep.kw_values", Series.of(50, 100, 150))
                .set("Sweep.values", Series.of(100, 200, 300, 400))
                .run());
        assertThat(rounded(answer.at("Sweep.points").elements(), "saving"))
                .containsExactly(40L, 40L, 40L, 40L, 40L, 80L, 80L, 80L, 40L, 80L, 80L, 80L);
        assertThat(answer.number("Sweep.knee_index")).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solar_share|1 0.5 0|60 50 40",
                "blocked_hours|9|60 55 50",
                "no_battery|0 100|20 60 20 60",
                "battery_size|0 50|20 40",
                "start_charge|1 0.5|70 65",
                "start_hour|0 17|60 40"
            })
    void eachKindVariesItsOwnInput(String kind, String values, String savings) {
        Requests request = DispatchTest.day()
                .withPv(0)
                .set("PV.size_kw", 100)
                .set("Sweep.kind", kind)
                .set(
                        "Sweep.values",
                        Series.of(Stream.of(values.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        assertThat(rounded(points(request), "saving"))
                .isEqualTo(Stream.of(savings.split(" ")).map(Long::valueOf).toList());
    }

    @Test
    void anyInputOfAStudyIsSizedAnewAndABadPointSpoilsNoOther() {
        List<Value> points = points(Requests.plain()
                .withPv(1)
                .set("Sweep.input", "PV.installed_cost_per_kw")
                .set("Sweep.values", Series.of(70, 80, -1)));
        assertThat(rounded(points.subList(0, 2), "npv")).containsExactly(600L, 0L);
        assertThat(points.get(0).at("sizes", "PV.size_kw").number()).isCloseTo(200, Answer.KILOWATT);
        assertThat(points.get(2).at("reason").brief()).contains("PV.installed_cost_per_kw");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PV.can_curtail", "PV.instaled_cost_per_kw", "PV[3].tilt", "Site.latitude", "[.", "Sweep.values"
            })
    void whatCannotBeSweptIsRefused(String input) {
        assertThat(new Answer(Requests.plain()
                                .withPv(1)
                                .set("Sweep.input", input)
                                .set("Sweep.values", 1)
                                .run())
                        .paths(Message.Level.ERROR))
                .containsExactly("Sweep.input");
    }
}
