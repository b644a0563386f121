package dev.dervish.planning.sweep;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The result of a sweep. */
public final class SweepReport {
    /** One run. A dispatch has a bill and a saving; a study has a life-cycle cost and an NPV too. */
    public record Row(
            String line,
            double value,
            String status,
            Optional<Double> bill,
            Optional<Double> saving,
            Optional<Double> savingFraction,
            Optional<Double> rollingSaving,
            Optional<Double> wearCost,
            Optional<Double> lcc,
            Optional<Double> npv,
            Optional<Double> cycles,
            Optional<Double> cyclesPerPercentSaved,
            Optional<Double> equivalentFullCycles,
            Optional<Double> gapFraction,
            Map<String, Double> sizes,
            Optional<String> reason) {
        public static Row of(Sweep.Point point, Result result) {
            Value outputs = result.outputs();
            Function<String, Optional<Double>> at = path ->
                    Optional.of(outputs.at(path.split("\\.", -1)).number()).filter(Double::isFinite);
            Function<String, Optional<Double>> yearOne =
                    suffix -> at.apply("ElectricTariff.year_one_bill_before_tax" + suffix)
                            .flatMap(bill -> at.apply("ElectricTariff.year_one_export_benefit_before_tax" + suffix)
                                    .map(credit -> bill - credit));
            return new Row(
                    point.line(),
                    point.value(),
                    result.status().word(),
                    at.apply("Dispatch.bill").or(() -> yearOne.apply("")),
                    at.apply("Dispatch.saving")
                            .or(() -> at.apply("Financial.year_one_total_operating_cost_savings_before_tax")),
                    at.apply("Dispatch.saving_fraction"),
                    at.apply("Dispatch.rolling_controller.saving"),
                    at.apply("Dispatch.wear_cost"),
                    at.apply("Financial.lcc"),
                    at.apply("Financial.npv"),
                    at.apply("ElectricStorage.cycles"),
                    at.apply("Dispatch.cycles_per_percent_saved"),
                    at.apply("ElectricStorage.equivalent_full_cycles"),
                    at.apply("Solver.gap_fraction"),
                    sizes(result.outputs()),
                    result.messages(Message.Level.ERROR).stream()
                            .map(Message::toString)
                            .findFirst());
        }

        private static Map<String, Double> sizes(Value.Members outputs) {
            Map<String, Double> sizes = new LinkedHashMap<>();
            outputs.values()
                    .forEach((section, systems) -> IntStream.range(
                                    0, systems.oneOrMany().size())
                            .forEach(index -> {
                                if (systems.oneOrMany().get(index) instanceof Value.Members figures) {
                                    figures.values().keySet().stream()
                                            .filter(name -> name.matches("size_(kwh?|gal|ton|mmbtu_per_hour)"))
                                            .forEach(name -> sizes.put(
                                                    section + (systems.isList() ? "[" + index + "]." : ".") + name,
                                                    figures.at(name).number()));
                                }
                            }));
            return sizes;
        }
    }

    /** Indexes count the points from 0. */
    public record Figures(
            String kind, String valueTitle, List<Row> points, Series lineKneeIndexes, Optional<Integer> kneeIndex) {}

    private SweepReport() {}

    public static Figures of(Sweep sweep, List<Row> rows) {
        if ((sweep.kind() != SweepKind.SIZE_GRID && sweep.kind() != SweepKind.BATTERY_SIZE)
                || rows.stream().anyMatch(row -> row.bill.isEmpty())) {
            return new Figures(sweep.kind().word(), sweep.axisTitle(), rows, Series.EMPTY, Optional.empty());
        }
        int length = (int) rows.stream()
                .takeWhile(row -> row.line.equals(rows.get(0).line))
                .count();
        Series sizes = Series.of(length, index -> rows.get(index).value);
        List<Series> bills = IntStream.range(0, rows.size() / length)
                .mapToObj(line -> Series.of(
                        length, index -> rows.get(line * length + index).bill.orElseThrow()))
                .toList();
        OptionalInt knee = Knees.of(sizes, bills.get(bills.size() - 1));
        double worst = bills.stream().mapToDouble(Series::max).max().orElseThrow();
        return new Figures(
                sweep.kind().word(),
                sweep.axisTitle(),
                rows,
                Series.of(IntStream.range(0, bills.size())
                        .flatMap(line ->
                                Knees.of(sizes, bills.get(line)).stream().map(index -> line * length + index))
                        .asDoubleStream()
                        .toArray()),
                knee.stream()
                        .mapToObj(index -> Knees.leastPower(bills, index, worst) * length + index)
                        .findFirst());
    }
}
