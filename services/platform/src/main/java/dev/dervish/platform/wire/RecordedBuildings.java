package dev.dervish.platform.wire;

import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.DataResolved;
import dev.dervish.proto.v1.ReferenceBuilding;
import dev.dervish.study.Series;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceCity;
import java.util.function.Predicate;

/** Reference data as a study's own events hold it. */
public record RecordedBuildings(DataResolved data) implements ReferenceBuildings {
    @Override
    public Series hourlyShares(ReferenceCity city, String building) {
        return Wire.decode(
                find(city, building, ReferenceBuilding::hasHourlyShares).getHourlyShares());
    }

    @Override
    public double annualKwh(ReferenceCity city, String building) {
        return find(city, building, ReferenceBuilding::hasAnnualKwh).getAnnualKwh();
    }

    private ReferenceBuilding find(ReferenceCity city, String building, Predicate<ReferenceBuilding> wanted) {
        return data.getBuildingsList().stream()
                .filter(wanted.and(entry -> entry.getCity().equals(city.label())
                        && entry.getBuilding().equals(building)))
                .findFirst()
                .orElseThrow(() ->
                        new StudyRecords.Unreadable("its recorded data lacks " + building + " in " + city.label()));
    }
}
