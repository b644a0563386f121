package dev.dervish.technology.storage;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the request asks of the battery's charge and of its use, over more than one step. */
record ChargeRows(Battery battery, SiteModel model, Var capacityKwh, Map<Integer, Var> usableKwh) {
    private Inputs inputs() {
        return battery.inputs();
    }

    private Linear storedKwh(int step) {
        return Linear.of(Objects.requireNonNull(usableKwh.get(step)))
                .plus(Linear.of(battery.cells().floor(), capacityKwh));
    }

    void write(Var initialKwh, Map<Integer, Var> dischargeKw) {
        if (inputs().get(StorageInputs.OPTIMIZE_SOC_INIT)) {
            model.yearRow()
                    .holdsEqual(
                            Linear.of(initialKwh), storedKwh(battery.horizon().last()));
        } else {
            model.yearRow()
                    .cappedBy(Limit.of(StorageInputs.SOC_INIT_FRACTION, inputs()))
                    .holdsEqual(
                            Linear.of(initialKwh),
                            Linear.of(inputs().get(StorageInputs.SOC_INIT_FRACTION), capacityKwh));
        }
        battery.fixedCharges()
                .forEach((step, field) -> model.yearRow()
                        .cappedBy(Limit.of(field, inputs()))
                        .flooredBy(Limit.of(field, inputs()))
                        .holdsEqual(storedKwh(step), Linear.of(inputs().get(field), capacityKwh)));
        writeAverage();
        writeThroughput(dischargeKw);
    }

    private void writeAverage() {
        double aboveMinimum = inputs().get(StorageInputs.MINIMUM_AVG_SOC_FRACTION)
                - battery.cells().floor();
        if (aboveMinimum <= 0) {
            return;
        }
        Row year = model.yearRow().plus(-aboveMinimum, capacityKwh);
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            List<Var> own = model.axis()
                    .stepsOf(month)
                    .filter(usableKwh::containsKey)
                    .mapToObj(usableKwh::get)
                    .toList();
            if (!own.isEmpty()) {
                Var meanKwh = model.yearVariable(0);
                Row mean = model.monthRow(month).minus(meanKwh);
                own.forEach(usable -> mean.plus(1.0 / own.size(), usable));
                mean.atLeast(0);
                year.plus((double) own.size() / usableKwh.size(), meanKwh);
            }
        }
        year.flooredBy(Limit.of(StorageInputs.MINIMUM_AVG_SOC_FRACTION, inputs()))
                .atLeast(0);
    }

    private void writeThroughput(Map<Integer, Var> dischargeKw) {
        if (!inputs().given(StorageInputs.MOST_CYCLES) && !inputs().given(StorageInputs.MOST_DISCHARGE_KWH)) {
            return;
        }
        Linear givenKwh = model.overYear(step ->
                Optional.ofNullable(dischargeKw.get(step)).map(Linear::of).orElse(Linear.ZERO));
        battery.throughputCaps()
                .forEach((field, cap) -> model.yearRow()
                        .cappedBy(Limit.of(field, inputs()))
                        .holdsBelow(
                                givenKwh, Linear.of(cap.perKwh(), capacityKwh).plus(cap.kwh())));
    }
}
