package dev.dervish.study.site;

import dev.dervish.study.PowerFactor;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.FileOptions;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The site's electric load: a series, or reference buildings. */
public final class LoadInputs {
    public static final Section SECTION = new Section("ElectricLoad");

    /** The reference buildings' own calendar. */
    static final int REFERENCE_YEAR = 2017;

    static final List<String> BUILDINGS = Stream.concat(
                    Stream.of(
                            "FastFoodRest",
                            "FullServiceRest",
                            "Hospital",
                            "LargeHotel",
                            "LargeOffice",
                            "MediumOffice",
                            "MidriseApartment",
                            "Outpatient",
                            "PrimarySchool",
                            "RetailStore",
                            "SecondarySchool",
                            "SmallHotel",
                            "SmallOffice",
                            "StripMall",
                            "Supermarket",
                            "Warehouse"),
                    Arrays.stream(FlatShape.values()).map(FlatShape::label))
            .toList();

    public static final Field<Series> LOADS_KW = SECTION.yearSeries("loads_kw", "kW", -1e8, 1e8)
            .means("Average power in each step, from 1 January 00:00. Negative only where net of existing PV");
    public static final Field<List<String>> TIMESTAMPS = SECTION.choices("timestamps", List.of())
            .means(
                    "The start of each step of loads_kw, in ISO 8601. The study then follows the clock of Site.time_zone, through a whole leap year");
    public static final Field<String> PATH_TO_CSV = SECTION.file("path_to_csv", LOADS_KW.name())
            .means("A meter file in any form that Dervish reads, in place of loads_kw");
    public static final FileOptions FILE_OPTIONS =
            FileOptions.declare(SECTION, "file", List.of("kW", "kWh", "W", "Wh", "MW", "MWh"));
    public static final Field<Integer> YEAR = SECTION.whole("year", "", 1, 9999)
            .means(
                    "The calendar that places weekends. Required with loads_kw that have no timestamps; 2017 for reference buildings");
    public static final Field<Series> REACTIVE_LOADS_KVAR = SECTION.yearSeries("reactive_loads_kvar", "kvar", -1e8, 1e8)
            .means("Reactive power in each step, positive where it lags; a meter file's kvar fill it");
    public static final String REACTIVE_ADVICE =
            "Give ElectricLoad.reactive_loads_kvar or power_factor, or a meter file that has kvar";
    static final Field<Double> POWER_FACTOR = SECTION.number("power_factor", "", 0.1, 1)
            .means("A constant power factor of the gross load, in place of that series");
    public static final Field<Boolean> LOADS_KW_IS_NET = SECTION.flag("loads_kw_is_net", true)
            .means("The load was metered after existing PV, whose output is added back");
    static final Field<String> DOE_REFERENCE_NAME =
            SECTION.choice("doe_reference_name", BUILDINGS).means("A reference building to stand in for the load");
    static final Field<List<String>> BLENDED_NAMES =
            SECTION.choices("blended_doe_reference_names", BUILDINGS).means("Reference buildings to mix");
    static final Field<Series> BLENDED_PERCENTS = SECTION.numbers("blended_doe_reference_percents", "", 0, 1)
            .means("Each one's share of the energy; they sum to 1");
    public static final Field<String> CITY = SECTION.choice(
                    "city",
                    Arrays.stream(ReferenceCity.values())
                            .map(ReferenceCity::label)
                            .toList())
            .means("The reference building's climate; the nearest city if unset");
    static final Field<Double> ANNUAL_KWH = SECTION.number("annual_kwh", "kWh", 0, 1e12)
            .means("Scales the load to this energy; the reference building's own if unset");
    static final Field<Series> MONTHLY_TOTALS_KWH =
            SECTION.monthly("monthly_totals_kwh", "kWh", 0, 1e11).means("Scales each month to its energy");
    static final Field<Series> MONTHLY_PEAKS_KW = SECTION.monthly("monthly_peaks_kw", "kW", 0, 1e8)
            .means("Reshapes each month to reach its peak, with the same energy");
    static final Field<Boolean> NORMALIZE = SECTION.flag("normalize_and_scale_load_profile_input", false)
            .means("Take loads_kw as a shape, to scale to annual_kwh, monthly_totals_kwh or monthly_peaks_kw");

    public static final Field<Series> CRITICAL_LOADS_KW =
            SECTION.yearSeries("critical_loads_kw", "kW", -1e8, 1e8).means("The load to meet in an outage");
    public static final Field<Double> CRITICAL_LOAD_FRACTION = SECTION.number("critical_load_fraction", "", 0, 2)
            .byDefault(0.5)
            .means("That load as a share of the load as given, if there is no series");
    public static final Field<Boolean> CRITICAL_LOADS_KW_IS_NET = SECTION.flag("critical_loads_kw_is_net", false)
            .means("The critical load is net of existing PV, whose output is added back");

    public static final Field<Double> RESERVE_FRACTION = SECTION.fraction("operating_reserve_required_fraction")
            .means("Off the grid, the spare capacity to keep, as a share of the load that is met; 0.1 if unset");
    public static final Field<Double> MIN_LOAD_MET_FRACTION = SECTION.fraction("min_load_met_annual_fraction")
            .means("Off the grid, the share of the year's load that must be met; 0.99999 if unset");

    static final ProfileFields PROFILE = new ProfileFields(
            EndUse.ELECTRIC,
            LOADS_KW,
            DOE_REFERENCE_NAME,
            BLENDED_NAMES,
            BLENDED_PERCENTS,
            ANNUAL_KWH,
            MONTHLY_TOTALS_KWH,
            "kWh");

    /** The fields that give the load itself, and those that shape or date it. */
    public static final List<Field<?>> SOURCES = List.of(LOADS_KW, PATH_TO_CSV, DOE_REFERENCE_NAME, BLENDED_NAMES);

    public static final List<Field<?>> SHAPING = List.of(
            TIMESTAMPS,
            YEAR,
            BLENDED_PERCENTS,
            CITY,
            ANNUAL_KWH,
            MONTHLY_TOTALS_KWH,
            MONTHLY_PEAKS_KW,
            NORMALIZE,
            FILE_OPTIONS.unit(),
            FILE_OPTIONS.dateOrder(),
            FILE_OPTIONS.stamps(),
            FILE_OPTIONS.column());

    private LoadInputs() {}

    /** Whether a request, as yet unchecked, gives a load. */
    public static boolean isIn(Value request) {
        return SOURCES.stream()
                .anyMatch(field -> !request.at(SECTION.name(), field.name()).isBlank());
    }

    /** A meter file that is still to be read may have it. */
    public static boolean hasReactiveLoad(Inputs load) {
        return load.given(REACTIVE_LOADS_KVAR) || load.given(POWER_FACTOR) || PATH_TO_CSV.isNeededIn(load);
    }

    /** Zero if the request says nothing of it. */
    public static Series reactiveKvar(Inputs load, Series grossKw, TimeAxis axis) {
        return load.stampedSeries(REACTIVE_LOADS_KVAR, axis)
                .orElseGet(() -> grossKw.times(
                        PowerFactor.kvarPerKw(load.find(POWER_FACTOR).orElse(1.0))));
    }

    /** The rules that tie the fields together. */
    public static void check(Inputs load) {
        PROFILE.checkTotals(load);
        if (load.given(REACTIVE_LOADS_KVAR)) {
            ignored(load, POWER_FACTOR, REACTIVE_LOADS_KVAR);
        }
        if (load.given(LOADS_KW) || load.given(PATH_TO_CSV)) {
            checkSeries(load);
        } else if (load.given(DOE_REFERENCE_NAME)) {
            ignored(load, BLENDED_NAMES, DOE_REFERENCE_NAME);
        } else if (load.given(BLENDED_NAMES)) {
            PROFILE.checkBlend(load);
        } else {
            load.missing(
                    LOADS_KW,
                    "Give a year of loads in kW, a meter file in path_to_csv, or a building in doe_reference_name");
        }
        if (!load.given(YEAR) && !load.given(LOADS_KW) && !load.given(PATH_TO_CSV)) {
            load.assume(YEAR, REFERENCE_YEAR);
        }
    }

    /** The input that the user knows the series by. */
    private static Field<?> series(Inputs load) {
        return load.given(PATH_TO_CSV) ? PATH_TO_CSV : LOADS_KW;
    }

    private static void checkSeries(Inputs load) {
        String series = series(load).name();
        if (!load.given(LOADS_KW)) {
            load.messages().await(PATH_TO_CSV.path());
        } else if (!load.given(YEAR) && !load.given(TIMESTAMPS)) {
            load.missing(
                    YEAR, "Give the year in which " + series + " was measured, so that its weekends meet the tariff's");
        }
        ignored(load, DOE_REFERENCE_NAME, series(load));
        ignored(load, BLENDED_NAMES, series(load));
        Optional<Field<?>> target = Stream.<Field<?>>of(ANNUAL_KWH, MONTHLY_TOTALS_KWH, MONTHLY_PEAKS_KW)
                .filter(load::given)
                .findFirst();
        if (load.get(NORMALIZE) && target.isEmpty()) {
            load.reject(
                    NORMALIZE, "has nothing to scale to", "Give annual_kwh, monthly_totals_kwh or monthly_peaks_kw");
        } else if (target.isPresent() && load.sound(NORMALIZE) && !load.get(NORMALIZE)) {
            load.reject(
                    target.get(),
                    "conflicts with " + series,
                    "Leave it out, or set " + NORMALIZE.name() + " to true to scale the series");
        }
    }

    /** A site that gives power back needs exports, or existing generation that explains it. */
    public static void requireNotNegative(Inputs load, Series grossKw, TimeAxis axis) {
        int[] negative = IntStream.range(0, grossKw.size())
                .filter(step -> grossKw.get(step) < 0)
                .toArray();
        if (negative.length > 0) {
            load.messages()
                    .error(
                            series(load).path(),
                            "the load is " + Words.rounded(grossKw.get(negative[0])) + " kW at "
                                    + axis.start(negative[0]) + ", and negative in " + negative.length
                                    + " of the steps",
                            "Give the load before any generation, or describe what the meter hides with PV.existing_kw and its series or weather");
        }
    }

    private static void ignored(Inputs load, Field<?> loser, Field<?> winner) {
        if (load.given(loser)) {
            load.note(loser, "not used, because " + winner.name() + " is given");
        }
    }
}
