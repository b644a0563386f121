package dev.dervish.planning;

import dev.dervish.planning.report.Priced;
import dev.dervish.planning.search.Margins;
import dev.dervish.planning.search.Solvers;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SettingsInputs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Why a plan is as it is: the limits that hold it, and how far off each technology is that it leaves out.
 *
 * @param planOf plans another request
 */
record Explanation(
        Request request, Planner planner, Messages messages, Function<Value.Members, Optional<Priced>> planOf) {
    static final String SECTION = "Explanation";

    private static final double CHEAPEST = 0.01;
    private static final int HALVINGS = 7;

    record Binding(String input, double value, String unit, String easeBy, double lccSavingPerUnit) {}

    /** Without a cut, it is not built even when it is all but free. */
    record LeftOut(String technology, Optional<Double> costCutFraction, Map<String, Value> breakEvenInputs) {}

    record Figures(List<Binding> bindingLimits, List<LeftOut> leftOut) {}

    Figures of(Planner.Plan plan, Solvers solvers) {
        planner.tell("explaining; finding what each limit is worth");
        Optional<List<Margins.Margin>> margins = Margins.of(plan.year(), plan.found(), solvers);
        if (margins.isEmpty()) {
            messages.warn(SettingsInputs.EXPLAIN.path(), "the limits could not be priced, so none is listed");
        } else if (!plan.year().onOff().switches().isEmpty() && !margins.get().isEmpty()) {
            messages.note(SettingsInputs.EXPLAIN.path(), "the limits are priced as if an engine could run at any load");
        }
        return new Figures(
                margins.orElse(List.of()).stream()
                        .map(margin -> new Binding(
                                margin.path(),
                                margin.value(),
                                unit(margin.path()),
                                margin.raise() ? "raising" : "lowering",
                                margin.savingPerUnit()))
                        .toList(),
                request.candidates().stream()
                        .map(Request.Candidate::inputs)
                        .filter(own -> !own.label().startsWith("Existing") && !builds(plan.priced(), own.label()))
                        .flatMap(own -> leftOut(own, plan.priced().lifeCycleCost()).stream())
                        .toList());
    }

    private static String unit(String path) {
        String plain = path.replaceFirst("\\[\\d+]", "");
        return Request.SECTIONS.stream()
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.path().equals(plain))
                .map(Field::unit)
                .findFirst()
                .orElse("");
    }

    private static boolean builds(Priced plan, String label) {
        return plan.dispatch().operations().stream()
                .filter(operation -> operation.label().equals(label))
                .flatMap(operation -> operation.investments().stream())
                .anyMatch(part -> !part.item().existing()
                        && part.item().quantity() > 0
                        && !part.item().unit().isEmpty());
    }

    /** A price cannot see a fixed cost or a least size, so the study is run again at lower costs. The cut that is given was run. */
    private Optional<LeftOut> leftOut(Inputs own, double presentCost) {
        Map<String, Value> given = own.echo().values();
        if (costs(own, 1).isEmpty()
                || given.entrySet().stream()
                        .anyMatch(input -> input.getKey().matches("max_(kwh?|ton|gal|mmbtu_per_hour)")
                                && !input.getValue().hasNonZero())) {
            return Optional.empty();
        }
        planner.tell("explaining; finding the cost at which " + own.label() + " would pay");
        double paysAt = 0;
        double failsAt = 1;
        boolean seen = false;
        for (int run = 0; run <= HALVINGS && failsAt > CHEAPEST; run++) {
            if (planner.outOfTime()) {
                messages.warn(
                        SettingsInputs.EXPLAIN.path(),
                        "the time ran out before the break-even cost of " + own.label() + " was found");
                return Optional.empty();
            }
            double share = run == 0 ? CHEAPEST : (paysAt + failsAt) / 2;
            Value.Members cheaper = request.echo();
            for (Map.Entry<String, Value> cost : costs(own, share).entrySet()) {
                cheaper = cheaper.withAt(cost.getKey(), cost.getValue());
            }
            // With no plan, it has become so cheap that there is no end to it.
            Optional<Boolean> built =
                    planOf.apply(cheaper).map(plan -> builds(plan, own.label()) && plan.lifeCycleCost() < presentCost);
            seen = built.orElse(false) || (built.isPresent() && seen);
            paysAt = built.orElse(true) ? share : paysAt;
            failsAt = built.orElse(true) ? failsAt : share;
        }
        if (paysAt > 0 && !seen) {
            messages.warn(
                    SettingsInputs.EXPLAIN.path(),
                    "no break-even cost of " + own.label()
                            + " was found, as the study has no plan at a lower one. Give it a maximum size");
            return Optional.empty();
        }
        return Optional.of(
                paysAt > 0
                        ? new LeftOut(own.label(), Optional.of(1 - paysAt), costs(own, paysAt))
                        : new LeftOut(own.label(), Optional.empty(), Map.of()));
    }

    private static Map<String, Value> costs(Inputs own, double share) {
        Map<String, Value> costs = new LinkedHashMap<>();
        own.echo().values().forEach((name, value) -> {
            if (name.startsWith("installed_cost_") && value.hasNonZero()) {
                costs.put(
                        own.label() + "." + name,
                        value.isList()
                                ? new Value.Numbers(value.series().times(share))
                                : new Value.Quantity(value.number() * share));
            }
        });
        return costs;
    }
}
