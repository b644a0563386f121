package dev.dervish.tariff;

import static dev.dervish.tariff.TariffInputs.ADD_MONTHLY;
import static dev.dervish.tariff.TariffInputs.ADD_TOU;
import static dev.dervish.tariff.TariffInputs.BLENDED_DEMAND_RATE;
import static dev.dervish.tariff.TariffInputs.BLENDED_ENERGY_RATE;
import static dev.dervish.tariff.TariffInputs.MONTHLY_DEMAND_RATES;
import static dev.dervish.tariff.TariffInputs.MONTHLY_ENERGY_RATES;
import static dev.dervish.tariff.TariffInputs.TOU_ENERGY_RATES;
import static dev.dervish.tariff.TariffInputs.URDB_RESPONSE;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.ExportKind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Builds a tariff from its inputs, in REopt's order of precedence. */
public final class TariffReader {
    private final Inputs inputs;
    private final TimeAxis axis;
    private final Set<Field<?>> used = new HashSet<>();

    private TariffReader(Inputs inputs, TimeAxis axis) {
        this.inputs = inputs;
        this.axis = axis;
    }

    /** The tariff, which means nothing if an error was reported. */
    public static Tariff read(Inputs inputs, TimeAxis axis, boolean hasReactiveLoad) {
        inputs.neededFiles().keySet().forEach(inputs.messages()::await);
        TariffReader reader = new TariffReader(inputs, axis);
        Tariff rates = inputs.given(URDB_RESPONSE) ? reader.fromRecord(hasReactiveLoad) : reader.custom();
        reader.warnOfUnusedRates();
        Tariff tariff = rates.with(
                CustomDemand.add(rates.demand(), inputs, axis).with(PowerFactorTerms.read(inputs, hasReactiveLoad)));
        tariff = reader.withExport(tariff, ExportKind.WHOLESALE, TariffInputs.WHOLESALE_RATE);
        tariff = reader.withExport(tariff, ExportKind.NET_METERING_EXCESS, TariffInputs.EXCESS_RATE);
        if (tariff.demand().ratchet().applies()
                && tariff.demand().flat().stream()
                        .allMatch(charge -> charge.tiers().isFree())
                && tariff.periods().stream().noneMatch(period -> period.tiers().dependsOnDemand())) {
            inputs.messages()
                    .warn(
                            inputs.label(),
                            "the ratchet has no effect: as in REopt it raises flat demand alone, which is free here");
        }
        return tariff;
    }

    private void warnOfUnusedRates() {
        for (Field<?> rate : List.of(
                TOU_ENERGY_RATES,
                MONTHLY_ENERGY_RATES,
                MONTHLY_DEMAND_RATES,
                BLENDED_ENERGY_RATE,
                BLENDED_DEMAND_RATE)) {
            if (!used.contains(rate) && inputs.echo().at(rate.name()).hasNonZero()) {
                inputs.warn(rate, "not used, as in REopt, because " + whyUnused(rate));
            }
        }
    }

    private String whyUnused(Field<?> rate) {
        if (inputs.given(URDB_RESPONSE)) {
            return "urdb_response takes precedence. Monthly and per-step rates can be added to it with "
                    + ADD_MONTHLY.name() + " and " + ADD_TOU.name();
        }
        return rate.equals(BLENDED_DEMAND_RATE)
                ? "it counts only beside the blended energy rate. Give the charge in monthly_demand_rates"
                : "another rate of its kind takes precedence";
    }

    private Tariff fromRecord(boolean hasReactiveLoad) {
        Set<LocalDate> holidays = holidays();
        IntPredicate isDayOff = step -> axis.isWeekend(step)
                || (!holidays.isEmpty() && holidays.contains(axis.start(step).toLocalDate()));
        Tariff tariff = UrdbRecord.read(
                inputs.get(URDB_RESPONSE),
                inputs.path(URDB_RESPONSE),
                new TariffContext(axis, isDayOff, inputs.get(TariffInputs.REMOVE_TIERS), hasReactiveLoad),
                inputs.messages());
        if (inputs.get(ADD_MONTHLY)) {
            tariff = withMonthlyDemand(withMonthlyEnergy(tariff));
        }
        return inputs.get(ADD_TOU) ? withStepEnergy(tariff) : tariff;
    }

    private Set<LocalDate> holidays() {
        List<String> given = inputs.find(TariffInputs.HOLIDAYS).orElse(List.of());
        Set<LocalDate> dates = new HashSet<>();
        for (int index = 0; index < given.size(); index++) {
            String at = inputs.path(TariffInputs.HOLIDAYS) + "[" + index + "]";
            try {
                dates.add(LocalDate.parse(given.get(index).strip()));
            } catch (DateTimeException malformed) {
                inputs.messages()
                        .reject(
                                at,
                                new Value.Text(given.get(index)),
                                "is not a date",
                                "Write it as " + axis.year() + "-07-04");
            }
        }
        if (dates.stream().anyMatch(date -> date.getYear() != axis.year())) {
            inputs.warn(TariffInputs.HOLIDAYS, "dates outside " + axis.year() + ", the study's year, are not used");
        }
        return dates;
    }

    private Tariff custom() {
        Tariff tariff = Tariff.free(axis);

        if (inputs.given(TariffInputs.HOLIDAYS)) {
            inputs.warn(TariffInputs.HOLIDAYS, "not used, because only a URDB record has weekend schedules");
        }
        if (inputs.given(TariffInputs.URDB_LABEL)) {
            inputs.messages().await(inputs.path(TariffInputs.URDB_LABEL));
        } else if (inputs.given(TariffInputs.URDB_RATE_NAME) || inputs.given(TariffInputs.URDB_UTILITY_NAME)) {
            inputs.messages().await(inputs.path(TariffInputs.URDB_RATE_NAME));
            Stream.of(TariffInputs.URDB_UTILITY_NAME, TariffInputs.URDB_RATE_NAME)
                    .filter(name -> !inputs.given(name))
                    .forEach(name -> inputs.missing(
                            name, "A rate is looked up by both its utility and its name; or give urdb_label"));
        } else if (inputs.given(TOU_ENERGY_RATES) || inputs.given(TariffInputs.TOU_ENERGY_FILE)) {
            tariff = withStepEnergy(tariff);
        } else if (inputs.given(MONTHLY_ENERGY_RATES)) {
            tariff = withMonthlyEnergy(tariff);
        } else if (inputs.given(BLENDED_ENERGY_RATE)) {
            used.addAll(List.of(BLENDED_ENERGY_RATE, BLENDED_DEMAND_RATE));
            tariff = tariff.plusEnergy(Series.constant(
                    axis.steps(), inputs.find(BLENDED_ENERGY_RATE).orElse(0.0)));
            Optional<Double> demandRate = inputs.find(BLENDED_DEMAND_RATE);
            if (demandRate.isPresent()) {
                return tariff.with(tariff.demand().plusFlat(Series.constant(TimeAxis.MONTHS, demandRate.get())));
            }
        } else {
            inputs.messages()
                    .error(
                            inputs.label(),
                            "no energy rate is given",
                            "Give blended_annual_energy_rate, monthly_energy_rates, tou_energy_rates_per_kwh, urdb_label or urdb_response");
        }
        return withMonthlyDemand(tariff);
    }

    private Tariff withStepEnergy(Tariff tariff) {
        used.add(TOU_ENERGY_RATES);
        return inputs.series(TOU_ENERGY_RATES, axis).map(tariff::plusEnergy).orElse(tariff);
    }

    private Tariff withMonthlyEnergy(Tariff tariff) {
        used.add(MONTHLY_ENERGY_RATES);
        return inputs.find(MONTHLY_ENERGY_RATES)
                .map(rates -> tariff.plusEnergy(Series.of(axis.steps(), step -> rates.get(axis.month(step)))))
                .orElse(tariff);
    }

    private Tariff withMonthlyDemand(Tariff tariff) {
        used.add(MONTHLY_DEMAND_RATES);
        return inputs.find(MONTHLY_DEMAND_RATES)
                .map(rates -> tariff.with(tariff.demand().plusFlat(rates)))
                .orElse(tariff);
    }

    private Tariff withExport(Tariff tariff, ExportKind kind, Field<Series> field) {
        return inputs.series(field, axis)
                .map(rates -> tariff.plusExport(kind, rates))
                .orElse(tariff);
    }
}
