package dev.dervish.platform.wire;

import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.AvertLookup;
import dev.dervish.proto.v1.DataResolved;
import dev.dervish.proto.v1.EmissionFactors;
import dev.dervish.proto.v1.ReferenceBuilding;
import dev.dervish.study.Series;
import dev.dervish.study.site.AvertFactors;
import dev.dervish.study.site.AvertRegion;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.ReferenceCity;
import dev.dervish.study.site.ReferenceData;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reference data as a study's own events hold it. */
public record RecordedData(DataResolved data) implements ReferenceData {
    /** A lookup's outcome, for the study's events. */
    public static AvertLookup record(Optional<AvertFactors> found) {
        AvertLookup.Builder lookup = AvertLookup.newBuilder();
        found.ifPresent(factors -> {
            lookup.setRegion(factors.region().name()).setMetersAway(factors.metersAway());
            factors.lbPerKwh()
                    .forEach((pollutant, series) -> lookup.addFactors(EmissionFactors.newBuilder()
                            .setPollutant(pollutant.name())
                            .setLbPerKwh(Wire.encode(series))));
        });
        return lookup.build();
    }

    public static AvertLookup record(Unavailable failure) {
        return AvertLookup.newBuilder()
                .setProblem(String.valueOf(failure.getMessage()))
                .setAdvice(failure.advice())
                .build();
    }

    @Override
    public Optional<AvertFactors> avert(
            Optional<AvertRegion> named, double latitude, double longitude, boolean needed) {
        AvertLookup lookup = data.getAvert();
        if (!data.hasAvert()) {
            throw new Unavailable("the study's events do not hold it", "Submit the study again", null);
        } else if (!lookup.getProblem().isEmpty()) {
            throw new Unavailable(lookup.getProblem(), lookup.getAdvice(), null);
        }
        return Optional.of(lookup.getRegion())
                .filter(code -> !code.isEmpty())
                .map(code -> new AvertFactors(
                        AvertRegion.valueOf(code),
                        lookup.getMetersAway(),
                        lookup.getFactorsList().stream()
                                .collect(Collectors.toMap(
                                        entry -> Pollutant.valueOf(entry.getPollutant()),
                                        entry -> Wire.decode(entry.getLbPerKwh())))));
    }

    @Override
    public Series hourlyShares(EndUse use, ReferenceCity city, String building) {
        return Wire.decode(
                find(use, city, building, ReferenceBuilding::hasHourlyShares).getHourlyShares());
    }

    @Override
    public double annualEnergy(EndUse use, ReferenceCity city, String building) {
        return find(use, city, building, ReferenceBuilding::hasAnnualKwh).getAnnualKwh();
    }

    /** An entry that names a building's load, without its data. */
    public static ReferenceBuilding.Builder entry(EndUse use, ReferenceCity city, String building) {
        return ReferenceBuilding.newBuilder()
                .setEndUse(use == EndUse.ELECTRIC ? "" : use.word())
                .setCity(city.label())
                .setBuilding(building);
    }

    private ReferenceBuilding find(
            EndUse use, ReferenceCity city, String building, Predicate<ReferenceBuilding> wanted) {
        return data.getBuildingsList().stream()
                .filter(wanted.and(entry -> entry.toBuilder()
                        .clearData()
                        .build()
                        .equals(entry(use, city, building).build())))
                .findFirst()
                .orElseThrow(() ->
                        new StudyRecords.Unreadable("its recorded data lacks " + building + " in " + city.label()));
    }
}
