package dev.dervish.planning.survival;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.planning.Planner;
import dev.dervish.planning.RegimePlans;
import dev.dervish.planning.site.Cover;
import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.site.SurvivalTarget;
import dev.dervish.study.Message;
import dev.dervish.study.Words;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sizes for a survival target. It plans, simulates every start, gives up the hardest, adds rows for the others, and plans
 * again until few enough fail. Which starts are given up is a guess, so the bound is found apart.
 */
public final class SurvivalSearch {
    private static final int MOST_ROUNDS = 40;

    /** After this many rounds the starts that are given up stay the same, and the margin grows. */
    private static final int SETTLING_TRIES = 5;

    /** A plan that fails from this share of the starts that may fail has little left to gain from them. */
    private static final double ALL_BUT = 0.98;

    /** Tangents only ever close in from below, so each row asks for this share more. */
    private static final double MARGIN = 2e-4;

    private static final double MOST_MARGIN = 0.02;
    private static final int ROWS_A_START = 3;

    /** A size with no limit is tried at this many times the peak load. */
    private static final double FAR_BEYOND_LOAD = 1e4;

    /**
     * How the search ended.
     *
     * @param survivedShare of the plan, or if there is none, of the largest system that the limits allow
     */
    public record Found(RegimePlans regimes, Planner.Answer answer, double survivedShare, int rounds) {}

    private final Site site;
    private final SurvivalTarget target;
    private final Trials trials;
    private final Planner planner;
    private final List<List<Cover>> byStart;

    public SurvivalSearch(Site site, SurvivalTarget target, Planner planner) {
        this.site = site;
        this.target = target;
        this.planner = planner;
        trials = new Trials(site, target);
        byStart = Stream.<List<Cover>>generate(ArrayList::new)
                .limit(trials.starts())
                .toList();
    }

    private RegimePlans plan(List<Cover> rows) {
        return RegimePlans.of(site.covering(new Resilience.Covers(rows, target.limit())), planner);
    }

    public Found run() {
        RegimePlans free = plan(List.of());
        if (!(free.best() instanceof Planner.Plan first)) {
            return new Found(free, free.best(), 0, 1);
        }
        List<Equipment> largest = largest(first);
        double reachable = trials.survivedShare(Trials.flattered(largest));
        if (reachable < target.share() - 1e-9) {
            return refused(
                    free,
                    Status.INFEASIBLE,
                    reachable,
                    "cannot be met. The largest system that the limits allow, with its battery always full, survives "
                            + Words.rounded(100 * reachable) + "% of them. Lower this or the hours, or allow more of "
                            + "a battery, a generator or its fuel");
        }
        return search(free, first, largest, reachable);
    }

    private Found search(RegimePlans free, Planner.Plan first, List<Equipment> largest, double reachable) {
        Optional<Found> best = Optional.empty();
        RegimePlans regimes = free;
        BitSet givenUp = new BitSet();
        boolean cramped = false;
        int tries = 0;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            if (!(regimes.best() instanceof Planner.Plan plan)) {
                return best.isPresent()
                        ? bounded(best.get(), first)
                        : new Found(regimes, unproven((Planner.Refusal) regimes.best()), reachable, round);
            }
            List<Equipment> equipment = plan.priced().dispatch().microgrid();
            BitSet failed = trials.failures(equipment);
            if (failed.cardinality() <= trials.allowed()) {
                boolean gains = best.isEmpty()
                        || !planner.proves(cost(best.get()), plan.found().cost());
                if (best.isEmpty() || plan.found().cost() < cost(best.get())) {
                    best = Optional.of(
                            new Found(regimes, plan, 1 - (double) failed.cardinality() / trials.starts(), round));
                }
                if (!gains
                        || failed.cardinality() >= ALL_BUT * trials.allowed()
                        || planner.proves(plan.found().cost(), first.found().lowerBound())) {
                    break;
                }
                // Some that were given up survive all the same, so others may take their place.
                givenUp = trials.hardest(equipment);
                tries = 0;
            } else if (best.isEmpty() && tries < SETTLING_TRIES && !cramped) {
                givenUp = trials.hardest(equipment.stream().map(Equipment::full).toList());
            }
            if (best.isPresent() && planner.outOfTime()) {
                break;
            }
            planner.tell(
                    "sizing for outages; " + failed.cardinality() + " starts fail, and " + trials.allowed() + " may");
            addRows(equipment, failed);
            int late = planner.outOfTime() ? MOST_ROUNDS : Math.max(0, ++tries - SETTLING_TRIES);
            regimes = plan(rows(givenUp, cramped ? 0 : Math.min(MOST_MARGIN, MARGIN * Math.pow(1.5, late))));
            if (!cramped && isInfeasible(regimes)) {
                // The limits are near, so give up what the largest system finds hardest, and ask for no margin.
                cramped = true;
                givenUp = trials.hardest(largest);
                regimes = plan(rows(givenUp, 0));
            }
        }
        return best.isPresent()
                ? bounded(best.get(), first)
                : refused(
                        regimes,
                        Status.FAILED,
                        reachable,
                        "was not reached in " + MOST_ROUNDS
                                + " rounds of the search. Please report this, with the request");
    }

    private static double cost(Found found) {
        return ((Planner.Plan) found.answer()).found().cost();
    }

    private static boolean isInfeasible(RegimePlans regimes) {
        return regimes.best() instanceof Planner.Refusal refusal && refusal.status() == Status.INFEASIBLE;
    }

    private Planner.Answer unproven(Planner.Refusal refusal) {
        Message caveat = new Message(
                Message.Level.WARNING,
                target.limit().path(),
                "the search for this target is a heuristic, so a system that gives up other starts might meet it.");
        return trials.allowed() == 0 || refusal.status() != Status.INFEASIBLE
                ? refusal
                : new Planner.Refusal(
                        refusal.status(),
                        () -> Stream.concat(refusal.reasons().get().stream(), Stream.of(caveat))
                                .toList());
    }

    private Found refused(RegimePlans regimes, Status status, double reachable, String reason) {
        Message message = new Message(
                Message.Level.ERROR, target.limit().path(), target.limit().setting() + " " + reason + ".");
        return new Found(regimes, new Planner.Refusal(status, () -> List.of(message)), reachable, 1);
    }

    /** A start that passes now may fail once the charge is planned otherwise, so it is also asked what it needs from empty. */
    private void addRows(List<Equipment> equipment, BitSet failed) {
        CoverMaker asPlanned = new CoverMaker(site, equipment, trials.length());
        CoverMaker fromEmpty = new CoverMaker(
                site,
                equipment.stream()
                        .map(one -> one.resized(
                                one.sizeKw(), one.sizeKwh(), one.storedKwh().times(0)))
                        .toList(),
                trials.length());
        for (int start = 0; start < trials.starts(); start++) {
            List<Cover> rows = byStart.get(start);
            rows.sort(Comparator.comparingDouble(cover -> cover.slack(equipment)));
            rows.subList(Math.min(rows.size(), ROWS_A_START), rows.size()).clear();
            rows.addAll((failed.get(start) ? asPlanned : fromEmpty).covers(start));
        }
    }

    private List<Cover> rows(BitSet givenUp, double margin) {
        return IntStream.range(0, trials.starts())
                .filter(start -> !givenUp.get(start))
                .mapToObj(byStart::get)
                .flatMap(List::stream)
                .map(cover -> cover.raised(margin))
                .toList();
    }

    private List<Equipment> largest(Planner.Plan plan) {
        double farKw = FAR_BEYOND_LOAD * site.load().criticalKw().max();
        List<Unit> units = plan.year().units();
        List<Equipment> equipment = plan.priced().dispatch().equipment();
        boolean formed = units.stream()
                .anyMatch(unit -> !(unit.device() instanceof Device.Source)
                        && unit.power().most() > 0);
        return IntStream.range(0, units.size())
                .mapToObj(index -> equipment
                        .get(index)
                        .resized(
                                formed
                                        ? Math.min(
                                                farKw, units.get(index).power().most())
                                        : 0,
                                Math.min(
                                        farKw,
                                        units.get(index)
                                                .energy()
                                                .map(Capacity::most)
                                                .orElse(0.0)),
                                equipment.get(index).storedKwh())
                        .full())
                .toList();
    }

    /** With a bound that holds for the target itself, and not only for the rows that stood for it. */
    private Found bounded(Found found, Planner.Plan free) {
        planner.tell("bounding the cost of the outage target");
        Planner.Plan plan = (Planner.Plan) found.answer();
        double cost = plan.found().cost();
        double bound = new SurvivalBound(trials, plan.year().units())
                .find(plan, free, planner, rows -> plan(rows).best());
        Status unproven = planner.outOfTime() ? Status.TIMED_OUT : Status.FEASIBLE;
        return new Found(
                found.regimes,
                plan.boundedBy(Math.min(bound, cost), planner.proves(cost, bound) ? Status.OPTIMAL : unproven),
                found.survivedShare,
                found.rounds);
    }
}
