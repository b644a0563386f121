package dev.dervish.technology;

import dev.dervish.outage.Equipment;
import dev.dervish.technology.model.Resource;
import java.util.Optional;

/** The operation of a source that makes what the weather allows. */
public interface HarvestOperation extends Operation {
    Harvest harvest();

    @Override
    default double largestSize() {
        return harvest().sizeKw();
    }

    @Override
    default Power power() {
        return harvest().power();
    }

    @Override
    default Optional<Equipment> equipment() {
        return Optional.of(harvest().equipment());
    }

    @Override
    default double claimed(Resource resource) {
        return switch (resource) {
            case CONNECTED_KW -> harvest().sizeKw();
            case NET_METERED_KW -> harvest().netMeteredKw();
            case ROOF_SQUAREFEET, LAND_ACRES, CAPITAL -> Operation.super.claimed(resource);
        };
    }
}
