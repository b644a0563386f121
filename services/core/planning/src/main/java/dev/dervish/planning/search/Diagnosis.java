package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Message;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which of the request's limits leave a study without an answer. */
record Diagnosis(YearProgram year, Solvers solvers) {
    private static final double TOLERANCE = 1e-7;

    /** A stand-in cap, as a multiple of the peak load, against which a runaway size shows itself. */
    private static final double FAR_BEYOND_LOAD = 1e4;

    /**
     * Drops each limit in turn, and keeps those without which there would be a plan. None of them is then a bystander,
     * unless the time ran out.
     */
    List<Message> conflict(BooleanSupplier outOfTime) {
        // A capital limit may conflict only with a fixed cost, which the bare program leaves unpaid.
        List<List<Range>> alternatives = year.alternatives().size() > 1 && !isInfeasibleWithout(Set.of(), List.of())
                ? year.alternatives()
                : List.of(List.of());
        List<Message> cutShort = new ArrayList<>();
        List<Limit> conflict = new ArrayList<>(limits().toList());
        Set<Limit> dropped = new HashSet<>();
        for (Limit limit : List.copyOf(conflict)) {
            if (outOfTime.getAsBoolean()) {
                cutShort.add(new Message(
                        Message.Level.WARNING,
                        SettingsInputs.TIMEOUT_SECONDS.path(),
                        "the time ran out, so some of the limits named may have no part in the conflict."));
                break;
            }
            dropped.add(limit);
            if (alternatives.stream().allMatch(ranges -> isInfeasibleWithout(dropped, ranges))) {
                conflict.remove(limit);
            } else {
                dropped.remove(limit);
            }
        }
        if (conflict.isEmpty()) {
            return List.of(
                    new Message(
                            Message.Level.ERROR,
                            LoadInputs.LOADS_KW.path(),
                            "no plan can balance this load with the equipment that already exists. Check the load and the existing sizes."));
        }
        return Stream.concat(conflict.stream().map(limit -> blame(limit, conflict)), cutShort.stream())
                .toList();
    }

    private Stream<Limit> limits() {
        return year.limitedSides().stream().map(YearProgram.LimitedSide::limit).distinct();
    }

    private static Message blame(Limit limit, List<Limit> conflict) {
        String others = conflict.stream()
                .filter(other -> !other.equals(limit))
                .map(Limit::toString)
                .collect(Collectors.joining(" and "));
        return new Message(
                Message.Level.ERROR,
                limit.path(),
                others.isEmpty()
                        ? limit.setting()
                                + " cannot be met with the technologies as they are described. Change it, or them."
                        : limit.setting() + " cannot hold together with " + others + ". Ease one of them.");
    }

    private boolean isInfeasibleWithout(Set<Limit> dropped, List<Range> ranges) {
        LinearProgram.Edit edit = year.program().edit();
        for (int column = 0; column < year.program().columns(); column++) {
            edit.cost(column, Math.abs(year.program().cost(column)));
        }
        for (YearProgram.LimitedSide side : year.limitedSides()) {
            if (dropped.contains(side.limit()) && side.upper()) {
                edit.dropUpperSide(side.row());
            } else if (dropped.contains(side.limit())) {
                edit.dropLowerSide(side.row());
            }
        }
        return new Settler(year, solvers).best(edit.build(), List.of(ranges)) instanceof Solution.Infeasible;
    }

    /** Caps the sizes that have no cap, far above the load, and names those that run up to it. */
    Outcome unbounded(LinearProgram program) {
        double far = FAR_BEYOND_LOAD * Math.max(1, year.peakLoadKw());
        List<YearProgram.Size> uncapped = year.sizes().stream()
                .filter(size -> size.limits().tightestCap().isEmpty())
                .toList();
        LinearProgram.Edit capped = program.edit();
        uncapped.forEach(size -> capped.restrict(
                size.variable().index(), 0, size.limits().floor().amount() + far));
        Solution solution = solvers.solve(capped.build(), TOLERANCE, Double.POSITIVE_INFINITY);
        List<Message> reasons = uncapped.stream()
                .filter(size -> !(solution instanceof Solution.Optimal optimal)
                        || optimal.values()[size.variable().index()] > 0.9 * far)
                .map(
                        size -> new Message(
                                Message.Level.ERROR,
                                size.limits().caps().get(0).limit().path(),
                                size.limits().caps().get(0).limit().setting() + " sets no limit, and each further "
                                        + size.limits().unit()
                                        + " earns more than it costs. Set a real limit, or check the costs, incentives, export rates and negative prices."))
                .toList();
        return reasons.isEmpty()
                ? unsolved(new Solution.Failed("it saw no end to the saving, yet every size is limited"))
                : new Outcome.Unplanned(Status.UNBOUNDED, () -> reasons);
    }

    /** The relaxation has a solution, but only with a store that charges and discharges at once, or an engine that runs in part. */
    Outcome needsWaste() {
        String problem = year.onOff().switches().isEmpty()
                ? " leaves a surplus that the search could place only by charging and discharging at once. Ease it, or allow more storage."
                : " is among the limits within which the search found no way to turn the engine on and off. Ease it, let the engine curtail, or allow more storage or fuel.";
        List<Message> reasons = year.limitedSides().stream()
                .filter(side -> !side.upper() && year.program().stage(side.row()) != LinearProgram.NO_STAGE)
                .map(YearProgram.LimitedSide::limit)
                .distinct()
                .map(limit -> new Message(Message.Level.ERROR, limit.path(), limit.setting() + problem))
                .toList();
        if (reasons.isEmpty() && !year.onOff().switches().isEmpty()) {
            return Outcome.Unplanned.because(
                    Status.INFEASIBLE,
                    "Solver",
                    "the search found no way to turn the engine on and off within the limits. Allow more fuel or storage.");
        }
        return reasons.isEmpty()
                ? unsolved(new Solution.Failed("no month schedule fitted the sizes"))
                : new Outcome.Unplanned(Status.INFEASIBLE, () -> reasons);
    }

    static Outcome unsolved(Solution solution) {
        return solution instanceof Solution.Failed failed
                ? Outcome.Unplanned.because(
                        Status.FAILED,
                        "Solver",
                        "the solver broke down: " + failed.reason() + ". Please report this, with the request.")
                : Outcome.Unplanned.because(
                        Status.FAILED,
                        SettingsInputs.TIMEOUT_SECONDS.path(),
                        "the time ran out before any plan was found. Allow more.");
    }
}
