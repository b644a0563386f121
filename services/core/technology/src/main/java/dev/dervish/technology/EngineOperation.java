package dev.dervish.technology;

import dev.dervish.finance.YearlyBill;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/** What the operation of any engine comes to. */
public interface EngineOperation extends Operation {
    GensetRun run();

    /** All the fuel that it burns. */
    default Series fuelPerHour() {
        return run().fuelPerHour();
    }

    default YearlyBill fuelBill() {
        return run().genset().fuel().bill(label(), fuelPerHour(), run().axis());
    }

    @Override
    default String label() {
        return run().genset().label();
    }

    @Override
    default double largestSize() {
        return run().sizeKw();
    }

    @Override
    default List<YearlyBill> yearlyBills() {
        return List.of(fuelBill());
    }

    @Override
    default Power power() {
        return Power.generating(run().usedKw(), run().exports());
    }

    @Override
    default Optional<Equipment> equipment() {
        Genset genset = run().genset();
        return Optional.of(Equipment.generating(
                label(),
                genset.device(),
                run().sizeKw(),
                run().outputKw(),
                run().runningKw().times(genset.kwPerKw())));
    }

    @Override
    default double claimed(Resource resource) {
        boolean counts = resource == Resource.CONNECTED_KW
                || (resource == Resource.NET_METERED_KW
                        && run().genset().exportRights().contains(ExportKind.NET_METERING));
        return counts ? run().sizeKw() : Operation.super.claimed(resource);
    }

    @Override
    default double emittedLb(Pollutant pollutant) {
        return run().genset().fuel().emittedLb(pollutant, fuelPerHour(), run().axis());
    }

    @Override
    default double renewableKwh() {
        return (1 - fossilShare())
                * run().axis().energyKwh(run().usedKw().plus(run().exports().totalKw()));
    }

    @Override
    default double fossilShare() {
        return 1 - run().genset().fuel().renewableShare();
    }
}
