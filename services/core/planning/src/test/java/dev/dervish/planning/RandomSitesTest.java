package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Range;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded made sites, against HiGHS. {@code -Dsites=N} tries more of them. */
class RandomSitesTest {
    static Stream<RandomSite> sites() {
        return IntStream.range(0, Integer.getInteger("sites", 8)).mapToObj(RandomSite::new);
    }

    @Test
    void theSitesCoverEveryHardCase() {
        assertThat(sites().map(RandomSite::prices).distinct()).hasSize(RandomSite.Prices.values().length);
        assertThat(sites()).anyMatch(site -> !site.hasLoad()).anyMatch(site -> !site.hasSun());
        assertThat(sites().map(RandomSite::peakKw)).contains(1.0, 1e5);
    }

    @ParameterizedTest
    @MethodSource("sites")
    void theBarrierMeetsHighsAndThePlanPassesItsAudit(RandomSite site) {
        // No engine stands behind the barrier here, so a breakdown cannot hide.
        Engine barrierAlone = (program, tolerance, cutoff, workers) -> {
            Solution solution = Barrier.solve(program, tolerance, cutoff, workers);
            assertThat(solution).isNotInstanceOf(Solution.Failed.class);
            return solution;
        };
        Site made = site.request().toSite();
        YearProgram year = new Formulation(made).year();
        List<List<Range>> alternatives = year.alternatives();
        LinearProgram whole =
                year.within(alternatives.get(alternatives.size() - 1)).build();
        java.util.concurrent.CompletableFuture<Solution> peer = java.util.concurrent.CompletableFuture.supplyAsync(
                () -> new Highs(Highs.Method.INTERIOR_POINT, Duration.ofMinutes(5))
                        .timed(whole)
                        .solution());

        Solution.Optimal ours =
                (Solution.Optimal) barrierAlone.solve(whole, 1e-8, Double.POSITIVE_INFINITY, Workers.SERIAL);
        Planner.Answer answer = new Planner(
                        1e-3,
                        Duration.ofMinutes(5),
                        new LocalSolvers(barrierAlone, barrierAlone, Workers.SERIAL),
                        stage -> {})
                .plan(made);

        double optimum = ((Solution.Optimal) peer.join()).objective();
        double allowed = 1e-6 * Math.max(Math.abs(optimum), site.peakKw());
        assertThat(ours.objective()).isCloseTo(optimum, within(allowed));
        assertThat(answer).isInstanceOfSatisfying(Planner.Plan.class, plan -> {
            // Where wasting power pays, the relaxation is cheaper than any real plan, and the search may raise its
            // bound.
            if (made.tariff().energyRatePerKwh(0).stream().allMatch(rate -> rate >= 0)) {
                assertThat(plan.found().status()).isEqualTo(Status.OPTIMAL);
                assertThat(plan.found().lowerBound()).isLessThanOrEqualTo(optimum + allowed);
            }
        });
    }
}
