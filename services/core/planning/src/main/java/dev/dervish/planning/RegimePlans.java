package dev.dervish.planning;

import dev.dervish.planning.report.ComparisonReport;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Regime;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.result.Status;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A site's best plan under each export regime that is open to it. */
public record RegimePlans(Map<Regime, Planner.Answer> answers, Planner planner) {
    public static RegimePlans of(Site site, Planner planner) {
        Map<Regime, Planner.Answer> answers = new EnumMap<>(Regime.class);
        List<Site> variants = site.byRegime();
        List<Planner.Answer> planned = planner.plan(variants);
        IntStream.range(0, variants.size())
                .forEach(index -> answers.put(variants.get(index).connection().regime(), planned.get(index)));
        return new RegimePlans(answers, planner);
    }

    Stream<Planner.Plan> plans() {
        return answers.values().stream().filter(Planner.Plan.class::isInstance).map(Planner.Plan.class::cast);
    }

    /** The cheapest plan, with the lowest bound of any. A regime that is unbounded or failed leaves no answer. */
    public Planner.Answer best() {
        Optional<Planner.Answer> fatal = answers.values().stream()
                .filter(answer -> answer instanceof Planner.Refusal refusal && refusal.status() != Status.INFEASIBLE)
                .findFirst();
        Optional<Planner.Plan> cheapest =
                plans().min(Comparator.comparingDouble(plan -> plan.found().cost()));
        if (fatal.isPresent() || cheapest.isEmpty()) {
            return fatal.orElseGet(() -> new Planner.Refusal(Status.INFEASIBLE, this::reasons));
        }
        Outcome.Planned found = cheapest.get().found();
        Outcome.Planned weakest = plans().map(Planner.Plan::found)
                .min(Comparator.comparingDouble(Outcome.Planned::lowerBound))
                .orElseThrow();
        Status unproven = weakest.status() == Status.OPTIMAL ? Status.FEASIBLE : weakest.status();
        return cheapest.get()
                .boundedBy(
                        weakest.lowerBound(),
                        planner.proves(found.cost(), weakest.lowerBound()) ? Status.OPTIMAL : unproven);
    }

    private List<Message> reasons() {
        return answers.entrySet().stream()
                .flatMap(answer -> ((Planner.Refusal) answer.getValue())
                        .reasons().get().stream()
                                .map(reason -> answers.size() == 1
                                        ? reason
                                        : new Message(
                                                reason.level(),
                                                reason.path(),
                                                (answer.getKey() == Regime.NET_METERING ? "with" : "without")
                                                        + " net metering, " + reason.text())))
                .toList();
    }

    List<ComparisonReport.Option> options() {
        return answers.entrySet().stream()
                .map(answer -> option(answer.getKey().word(), answer.getValue()))
                .toList();
    }

    static ComparisonReport.Option option(String name, Planner.Answer answer) {
        return answer instanceof Planner.Plan plan
                ? new ComparisonReport.Option(
                        name,
                        plan.found().status(),
                        Optional.of(plan.priced()),
                        Outcome.gap(plan.found().cost(), plan.found().lowerBound()))
                : new ComparisonReport.Option(name, ((Planner.Refusal) answer).status(), Optional.empty(), 0);
    }
}
