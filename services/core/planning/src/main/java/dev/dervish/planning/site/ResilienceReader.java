package dev.dervish.planning.site;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.Series;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.Rule;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;

/** Settles what a site must do without the grid, from checked inputs. */
record ResilienceReader(Setting setting, Inputs load) {
    Resilience read() {
        Inputs utility = setting.utility();
        Inputs financial = setting.financial();
        GridOutage outage = setting.outage();
        return new Resilience(
                outage,
                Limit.of(UtilityInputs.OUTAGE_END, utility)
                        .meaning("the critical load must be met from step " + (outage.first() + 1)),
                this::criticalDials,
                outage.offGrid()
                        ? Optional.of(SizeLimits.Bound.of(LoadInputs.MIN_LOAD_MET_FRACTION, load))
                        : Optional.empty(),
                outage.offGrid() ? List.of(otherCosts(financial)) : List.of(),
                utility.find(UtilityInputs.OUTAGE_STARTS).map(this::scenarios),
                Optional.empty(),
                new Resilience.Upgrade(
                        financial.get(FinancialInputs.MICROGRID_UPGRADE_FRACTION),
                        setting.site().get(SiteInputs.WHOLE_SIZES_IN_MICROGRID)));
    }

    private List<Dial> criticalDials(int step) {
        double meteredKw = setting.meteredLoadKw().get(step);
        return load.given(LoadInputs.CRITICAL_LOADS_KW) || meteredKw <= 0
                ? List.of()
                : List.of(Dial.of(LoadInputs.CRITICAL_LOAD_FRACTION, load, -meteredKw));
    }

    private Investment otherCosts(Inputs financial) {
        int years = setting.economics().years();
        double capital = financial.get(FinancialInputs.OFF_GRID_CAPITAL);
        double upkeep = financial.get(FinancialInputs.OFF_GRID_UPKEEP);
        return new Investment(
                new Investment.Item("Other off-grid costs", capital + upkeep > 0 ? 1 : 0, "", false),
                capital,
                Subsidy.rebate(0),
                new TaxTreatment(0, Series.constant(years, 1.0 / years), 0, 0),
                upkeep,
                0,
                0);
    }

    private Resilience.Scenarios scenarios(Series starts) {
        Inputs utility = setting.utility();
        return new Resilience.Scenarios(
                starts.stream().mapToObj(start -> (int) start - 1).toList(),
                utility.get(UtilityInputs.OUTAGE_DURATIONS).stream()
                        .mapToObj(steps -> (int) steps)
                        .toList(),
                utility.get(UtilityInputs.OUTAGE_PROBABILITIES),
                setting.financial()
                        .series(FinancialInputs.LOST_LOAD_PER_KWH, setting.axis())
                        .orElseThrow(),
                setting.site().get(SiteInputs.MIN_RESIL_STEPS),
                Limit.of(SiteInputs.MIN_RESIL_STEPS, setting.site()));
    }

    Optional<Rule> operatingReserve() {
        return setting.outage().offGrid()
                ? Optional.of(new OperatingReserve(SizeLimits.Bound.of(LoadInputs.RESERVE_FRACTION, load)))
                : Optional.empty();
    }
}
