package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.SiteAudit;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Plants one fault at a time in a sound plan with heat and cooling. */
class ThermalAuditTest {
    private static Site site;
    private static Formulation formulation;
    private static Outcome.Planned found;

    @BeforeAll
    static void plan() {
        site = Requests.plain()
                .withHeat(Requests.hourly(hour -> 300), 0.02)
                .withCooling(Requests.hourly(hour -> 100))
                .withChp(0, 0.02)
                .fixChp(80)
                .set("CHP.min_turn_down_fraction", 0.5)
                .set("HotThermalStorage.min_gal", 1000)
                .set("HotThermalStorage.max_gal", 1000)
                .toSite();
        formulation = new Formulation(site);
        Duration limit = Duration.ofMinutes(5);
        found = ((Planner.Plan)
                        new Planner(1e-3, limit, LocalSolvers.standard(limit, Workers.SERIAL), stage -> {}).plan(site))
                .found();
    }

    private static List<String> faults(Map<Integer, Double> changes) {
        Series values = Series.of(
                found.values().size(), column -> found.values().get(column) + changes.getOrDefault(column, 0.0));
        return SiteAudit.check(Priced.of(site, formulation.read(values)), found.cost());
    }

    @Test
    void aKilowattTooManyFailsInEachKindOfFlow() {
        assertThat(faults(Map.of())).isEmpty();
        assertThat(new Random(1)
                        .ints(60, 0, found.values().size())
                        .mapToObj(column -> String.join("; ", faults(Map.of(column, 1.0)))))
                .anyMatch(faults -> faults.contains("the heat supplied"))
                .anyMatch(faults -> faults.contains("the cooling supplied"))
                .anyMatch(faults -> faults.contains("left over at a tank"))
                .anyMatch(faults -> faults.contains("a tank's energy"))
                .anyMatch(faults -> faults.contains("CHP's running capacity"));
    }

    @Test
    void anEngineBelowItsTurndownFailsAndSoDoesItsHeatAndItsFuel() {
        int output = formulation
                .year()
                .units()
                .get(0)
                .at(100)
                .outputKw()
                .terms()
                .get(0)
                .variable()
                .index();
        assertThat(faults(Map.of(output, -50.0)))
                .anyMatch(fault -> fault.startsWith("CHP's output is 30 and should be from 40 to 80"))
                .anyMatch(fault -> fault.startsWith("CHP's heat that is used"))
                .anyMatch(fault -> fault.contains("the solver put it at"));
    }

    @Test
    void aTankThatFillsWhileItDrainsFails() {
        YearProgram.Exclusive step = formulation.year().exclusives().get(100);
        assertThat(faults(Map.of(step.first(), 1e-4, step.second(), 1e-4)))
                .singleElement()
                .asString()
                .contains("fills and drains at once");
    }
}
