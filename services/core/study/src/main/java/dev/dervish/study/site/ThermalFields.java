package dev.dervish.study.site;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.FileOptions;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The inputs that every thermal load has.
 *
 * @param fileUnits for each unit that a file may have, its size in the series' unit for an hour
 */
public record ThermalFields(
        Section section,
        ProfileFields profile,
        Field<Integer> year,
        Field<String> city,
        Field<String> file,
        FileOptions fileOptions,
        Map<String, FileUnit> fileUnits) {
    /** A unit of a rate, or of an amount in each step. */
    public record FileUnit(double size, boolean isRate) {}

    static ThermalFields declare(Section section, ProfileFields profile, Map<String, FileUnit> fileUnits) {
        return new ThermalFields(
                section,
                profile,
                section.whole("year", "", 1, 9999).means("It must be the electric load's"),
                section.choice(
                                "city",
                                Arrays.stream(ReferenceCity.values())
                                        .map(ReferenceCity::label)
                                        .toList())
                        .means("The reference building's climate; the electric load's if unset"),
                section.file("path_to_csv", profile.series().name())
                        .means("A meter file in place of the series; it needs file_unit"),
                FileOptions.declare(section, "file", List.copyOf(new TreeSet<>(fileUnits.keySet()))),
                fileUnits);
    }

    public EndUse use() {
        return profile.use();
    }

    boolean hasSeries(Inputs own) {
        return own.given(profile.series()) || own.given(file);
    }

    /** The rules that all share. Unless it is {@code described} otherwise, a load needs a reference profile. */
    void check(Inputs own, Inputs electric, TimeAxis axis, boolean described) {
        profile.checkTotals(own);
        if (own.find(year).orElse(axis.year()) != axis.year() && !LoadInputs.PATH_TO_CSV.isNeededIn(electric)) {
            own.reject(
                    year,
                    "is not the electric load's year, " + axis.year(),
                    "Give loads of one year, or leave this out");
        }
        if (file.isNeededIn(own)) {
            own.messages().await(file.path());
            if (!own.given(fileOptions.unit())) {
                own.missing(
                        fileOptions.unit(), "Give " + fileOptions.unit().kind().describe());
            }
        }
        boolean named = own.given(profile.name()) || own.given(profile.blendedNames());
        if (described && named) {
            own.note(
                    own.given(profile.name()) ? profile.name() : profile.blendedNames(),
                    "not used, as the load is given");
        } else if (named && !own.given(profile.name())) {
            profile.checkBlend(own);
        } else if (!described && !named) {
            inherit(own, electric);
        }
    }

    private void inherit(Inputs own, Inputs electric) {
        if (use() == EndUse.PROCESS_HEAT || !LoadInputs.PROFILE.isNamed(electric)) {
            own.missing(
                    profile.series(),
                    "Give a year of loads, a file in " + file.name() + ", or a profile in "
                            + profile.name().name());
            return;
        }
        electric.find(LoadInputs.PROFILE.name()).ifPresent(name -> own.assume(profile.name(), name));
        electric.find(LoadInputs.PROFILE.blendedNames()).ifPresent(names -> own.assume(profile.blendedNames(), names));
        electric.find(LoadInputs.PROFILE.blendedShares())
                .ifPresent(shares -> own.assume(profile.blendedShares(), shares));
        own.note(profile.name(), "not given, so the electric load's building was used");
    }
}
