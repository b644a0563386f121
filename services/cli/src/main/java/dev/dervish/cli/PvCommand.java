package dev.dervish.cli;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.weather.Place;
import dev.dervish.formats.weather.WeatherFiles;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.technology.pv.PvSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Works out a PV system's output. Its options are PVWatts's, with PVWatts's defaults and ranges. */
@Command(name = "pv", description = "Works out a year of PV output from a weather file.", sortOptions = false)
final class PvCommand implements Callable<Integer> {
    @Option(
            names = "--weather",
            required = true,
            paramLabel = "FILE",
            description = "NSRDB or SAM CSV, TMY2, TMY3, EPW, PVGIS TMY CSV, or PVWatts's hourly export.")
    Path weather = Path.of("-");

    @Option(names = "--system-capacity", paramLabel = "KW", description = "DC nameplate (default: 4).")
    double capacityKw = 4;

    @Option(names = "--module-type", paramLabel = "N", description = "0 standard (default), 1 premium, 2 thin film.")
    int moduleType;

    @Option(
            names = "--array-type",
            paramLabel = "N",
            description = "0 open rack (default), 1 roof mount, 2 one-axis, 3 one-axis backtracking, 4 two-axis.")
    int arrayType;

    @Option(names = "--tilt", paramLabel = "DEGREES", description = "Default: 20, or 0 for a tracker.")
    @Nullable
    Double tiltDegrees;

    @Option(
            names = "--azimuth",
            paramLabel = "DEGREES",
            description = "Clockwise from north (default: towards the equator).")
    @Nullable
    Double azimuthDegrees;

    @Option(names = "--losses", paramLabel = "PERCENT", description = "Soiling, wiring and the like (default: 14.08).")
    double lossesPercent = 14.08;

    @Option(names = "--dc-ac-ratio", paramLabel = "RATIO", description = "DC over AC nameplate (default: 1.2).")
    double dcAcRatio = 1.2;

    @Option(names = "--inv-eff", paramLabel = "PERCENT", description = "The inverter's efficiency (default: 96).")
    double inverterPercent = 96;

    @Option(names = "--gcr", paramLabel = "RATIO", description = "Row width over row spacing (default: 0.4).")
    double groundCoverageRatio = 0.4;

    @Option(
            names = "--albedo",
            paramLabel = "FRACTION",
            description = "The ground's (default: the file's, or else 0.2).")
    @Nullable
    Double albedo;

    @Option(
            names = "--use-wf-albedo",
            paramLabel = "0|1",
            arity = "0..1",
            fallbackValue = "1",
            description = "Whether the file's albedo comes first (default: 1, or 0 with --albedo).")
    @Nullable
    Integer albedoFromFile;

    @Option(names = "--bifaciality", paramLabel = "0", description = "Only 0: light on the back is not modelled.")
    double bifaciality;

    @Option(names = "--lat", paramLabel = "DEGREES", description = "North of the equator, for a file that lacks it.")
    @Nullable
    Double latitude;

    @Option(names = "--lon", paramLabel = "DEGREES", description = "East of Greenwich, for a file that lacks it.")
    @Nullable
    Double longitude;

    @Option(names = "--utc-offset", paramLabel = "HOURS", description = "That of the site's standard time, such as -7.")
    @Nullable
    Double utcOffsetHours;

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        check(messages);
        Place place = new Place(
                Optional.ofNullable(latitude), Optional.ofNullable(longitude), Optional.ofNullable(utcOffsetHours));
        Optional<Value.Members> output = messages.hasErrors()
                ? Optional.empty()
                : UserFile.read(
                                weather,
                                "a weather file",
                                (source, name, said) -> WeatherFiles.solar(
                                        source.readNBytes(WeatherFiles.MAX_BYTES + 1), name, place, said),
                                messages)
                        .map(year -> output(year, messages));
        Result outcome = new Result(Status.INVALID, Value.Members.NONE, Value.Members.NONE, messages.list());
        if (output.isEmpty()) {
            System.err.print(Summary.ofFailure(outcome));
        }
        if (json) {
            JsonWriter.write(
                    output.map(figures -> figures.with("messages", Result.grouped(messages.list())))
                            .orElseGet(outcome::toValue),
                    System.out);
        } else {
            output.ifPresent(figures -> System.out.print(table(figures) + Summary.ofMessages(outcome)));
        }
        return StudyOptions.ifWritten(output.isPresent() ? Dervish.OK : Dervish.BAD_INPUT);
    }

    private void check(Messages messages) {
        require("--system-capacity", capacityKw, 0.001, 1e7, messages);
        require("--module-type", moduleType, 0, 2, messages);
        require("--array-type", arrayType, 0, 4, messages);
        require("--tilt", tiltDegrees, 0, 90, messages);
        require("--azimuth", azimuthDegrees, 0, 360, messages);
        require("--losses", lossesPercent, -5, 99, messages);
        require("--dc-ac-ratio", dcAcRatio, 0.1, 10, messages);
        require("--inv-eff", inverterPercent, 90, 99.5, messages);
        require("--gcr", groundCoverageRatio, 0.01, 0.99, messages);
        require("--albedo", albedo, 0, 1, messages);
        require("--use-wf-albedo", albedoFromFile, 0, 1, messages);
        require("--lat", latitude, -90, 90, messages);
        require("--lon", longitude, -180, 180, messages);
        require("--utc-offset", utcOffsetHours, -12, 14, messages);
        if (bifaciality != 0) {
            messages.reject(
                    "--bifaciality",
                    new Value.Quantity(bifaciality),
                    "is not supported",
                    "Leave it out to model the front alone");
        }
        if (lossesPercent > 0 && lossesPercent < 1) {
            messages.warn("--losses", Words.exact(lossesPercent) + " is read as a percentage, and 14 is usual");
        }
    }

    private static void require(String option, @Nullable Number given, double least, double most, Messages messages) {
        if (given != null && !(given.doubleValue() >= least && given.doubleValue() <= most)) {
            messages.reject(
                    option,
                    new Value.Quantity(given.doubleValue()),
                    "is out of range",
                    "Give a number from " + Words.exact(least) + " to " + Words.exact(most));
        }
    }

    private Value.Members output(SolarWeather year, Messages messages) {
        PvSystem system = new PvSystem(
                moduleType,
                arrayType,
                Objects.requireNonNullElse(tiltDegrees, PvSystem.usualTiltDegrees(arrayType)),
                Objects.requireNonNullElse(azimuthDegrees, PvSystem.usualAzimuthDegrees(year.latitude())),
                lossesPercent / 100,
                dcAcRatio,
                inverterPercent / 100,
                groundCoverageRatio,
                Objects.requireNonNullElse(albedo, PvSystem.USUAL_ALBEDO),
                albedoFromFile == null ? albedo == null : albedoFromFile == 1);
        messages.note(UserFile.name(weather), year.provenance());
        Series acKw = year.year().commonYear(system.acKwPerKw(year)).times(capacityKw);
        Series monthlyKwh = new TimeAxis(2017, 1).monthlyKwh(acKw.resampled(TimeAxis.HOURS));
        return Value.Members.NONE
                .with("ac_annual_kwh", new Value.Quantity(monthlyKwh.sum()))
                .with("ac_monthly_kwh", new Value.Numbers(monthlyKwh))
                .with("capacity_factor_fraction", new Value.Quantity(monthlyKwh.sum() / capacityKw / TimeAxis.HOURS))
                .with("latitude", new Value.Quantity(year.latitude()))
                .with("longitude", new Value.Quantity(year.longitude()))
                .with("utc_offset_hours", new Value.Quantity(year.utcOffsetHours()))
                .with("tilt", new Value.Quantity(system.tiltDegrees()))
                .with("azimuth", new Value.Quantity(system.azimuthDegrees()))
                .with("step_minutes", new Value.Quantity(year.year().minutesPerStep()))
                .with("ac_kw", new Value.Numbers(acKw));
    }

    private String table(Value figures) {
        StringBuilder text = new StringBuilder(Words.exact(capacityKw) + " kW at latitude "
                + Words.rounded(figures.at("latitude").number()) + ", longitude "
                + Words.rounded(figures.at("longitude").number()) + "\nMonth         AC kWh\n");
        List<Value> months = figures.at("ac_monthly_kwh").elements();
        for (int month = 0; month <= TimeAxis.MONTHS; month++) {
            boolean whole = month == TimeAxis.MONTHS;
            text.append(String.format(
                    Locale.ROOT,
                    "%-5s%,15.1f\n",
                    whole ? "Year" : Month.of(month + 1).getDisplayName(TextStyle.SHORT, Locale.US),
                    (whole ? figures.at("ac_annual_kwh") : months.get(month)).number()));
        }
        return text.toString();
    }
}
