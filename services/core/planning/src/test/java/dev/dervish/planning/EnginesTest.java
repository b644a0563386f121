package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.EngineIntegration;
import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class EnginesTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @Test
    void highsTakesOverWhenTheBarrierBreaksDownAndTheResultSaysSo() {
        Engine broken = (program, tolerance, cutoff, workers) -> new Solution.Failed("planted");
        Answer answer = new Answer(new Studies(
                        Requests.NO_DATA,
                        limit ->
                                new LocalSolvers(broken, new Highs(Highs.Method.INTERIOR_POINT, limit), Workers.SERIAL))
                .run(Requests.plain().withPv(70).build(), new Messages(), stage -> {}));
        assertThat(answer.number("Financial.npv")).isCloseTo(600, Answer.DOLLAR);
        assertThat(answer.at("Solver.engine")).isEqualTo(new Value.Text("highs"));
        assertThat(answer.paths(Message.Level.WARNING)).containsExactly("Solver");
    }

    @Test
    void highsRunningOutOfTimeIsAnOutcomeAndNoException() {
        YearProgram year = new Formulation(new RandomSite(12).request().toSite()).year();
        assertThat(Highs.within(Duration.ofMillis(20)).timed(year.program()).solution())
                .isInstanceOf(Solution.TimedOut.class);
    }

    /** A day of buying through a lossy store, in ojAlgo's own terms. */
    private static ExpressionsBasedModel day() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable stored = model.addVariable().level(0);
        for (int hour = 0; hour < 24; hour++) {
            Variable bought = model.addVariable().lower(0).upper(30).weight(1 + Math.sin(hour));
            Variable next = model.addVariable().lower(0).upper(40);
            model.addExpression().set(stored, 0.95).set(bought, 1).set(next, -1).level(10);
            stored = next;
        }
        return model;
    }

    @Test
    void bothEnginesPlugIntoOjAlgoAndAgreeWithItsSimplex() {
        double own = day().minimise().getValue();
        for (Engine engine : List.<Engine>of(Barrier::solve, new Highs(Highs.Method.SIMPLEX, AMPLE))) {
            EngineIntegration integration = new EngineIntegration(engine);
            assertThat(integration.isCapable(day())).isTrue();
            assertThat(day().minimise(integration).getValue()).isCloseTo(own, withinPercentage(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void theAnswerIsTheSameOnAnyNumberOfThreads(int seed) {
        Requests request = new RandomSite(seed).request();
        Value serial = new Answer(request.run(1)).repeatable();
        assertThat(new Answer(request.run(2)).repeatable()).isEqualTo(serial);
        assertThat(new Answer(request.run(7)).repeatable()).isEqualTo(serial);
    }

    /** Paid to consume all year, so that the relaxation burns power and its bound stays out of reach. */
    private static Site wasteful() {
        return Requests.plain()
                .set("ElectricTariff.blended_annual_energy_rate", -0.1)
                .withIdealBattery(0, 0)
                .fixBattery(300, 200)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.7)
                .toSite();
    }

    @ParameterizedTest
    @CsvSource({"0, TIMED_OUT", "600, FEASIBLE"})
    void aGapThatStaysOpenStillGivesAnAuditedPlanAndSaysWhy(int seconds, Status expected) {
        try (Workers workers = new Workers(2)) {
            Planner.Answer answer = new Planner(
                            1e-3,
                            Duration.ofSeconds(seconds),
                            LocalSolvers.standard(Duration.ofMinutes(5), workers),
                            stage -> {})
                    .plan(wasteful());
            Outcome.Planned found = ((Planner.Plan) answer).found();
            assertThat(found.status()).isEqualTo(expected);
            assertThat(found.cost()).isLessThan(-87_600).isGreaterThan(found.lowerBound());
        }
    }
}
