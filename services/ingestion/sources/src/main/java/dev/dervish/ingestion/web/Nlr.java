package dev.dervish.ingestion.web;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import dev.dervish.technology.Resources;
import dev.dervish.technology.Resources.Sourced;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services of the National Laboratory of the Rockies: PVWatts, the NSRDB and the WIND Toolkit. */
public final class Nlr {
    /** A typical or a past year does not change. */
    private static final Duration FOR_GOOD = Duration.ofDays(36_500);

    /** As in REopt, NSRDB's cell is taken within 20 miles, and else the nearest station of any data set. */
    private static final double NEAR_METERS = 32_187;

    private static final List<String> DATA_SETS = List.of("nsrdb", "intl", "tmy3");
    private static final List<Integer> WIND_HEIGHTS_METERS = List.of(10, 40, 60, 80, 100, 120, 140, 160, 200);

    private record Station(Series kwPerKw, String source, double meters) {}

    private final WebClient client;

    Nlr(WebClient client) {
        this.client = client;
    }

    /** The hourly AC output of one kW. */
    public Sourced<Series> pvWatts(double latitude, double longitude, Resources.Array array) throws ServiceFault {
        Query query = Query.to("/api/pvwatts/v8.json")
                .with("lat", latitude)
                .with("lon", longitude)
                .with("system_capacity", 1)
                .with("module_type", array.moduleType())
                .with("array_type", array.arrayType())
                .with("tilt", array.tiltDegrees())
                .with("azimuth", array.azimuthDegrees() % 360)
                .with("losses", 100 * array.lossesFraction())
                .with("dc_ac_ratio", array.dcAcRatio())
                .with("inv_eff", 100 * array.inverterEfficiency())
                .with("gcr", array.groundCoverageRatio())
                .with("radius", Math.rint(array.radiusMiles()))
                .with("timeframe", "hourly");
        List<WebClient.Answer<Station>> found = new ArrayList<>();
        List<ServiceFault> refusals = new ArrayList<>();
        for (String dataSet : DATA_SETS) {
            try {
                found.add(client.ask(query.with("dataset", dataSet), false, FOR_GOOD, Nlr::station));
            } catch (ServiceFault fault) {
                if (fault.kind() != ServiceFault.Cause.REFUSED) {
                    throw fault;
                }
                refusals.add(fault);
            }
            if (found.stream().anyMatch(answer -> answer.value().meters <= NEAR_METERS)) {
                break;
            }
        }
        WebClient.Answer<Station> nearest = found.stream()
                .min(Comparator.comparingDouble(answer -> answer.value().meters))
                .orElseThrow(() -> refusals.get(0));
        Station station = nearest.value();
        return new Sourced<>(
                station.kwPerKw,
                "PVWatts v8, on the weather of " + Words.printable(station.source)
                        + (station.meters > 0 ? " from " + Math.round(station.meters / 1000) + " km away" : "") + ", "
                        + nearest.origin() + "; a typical year on local standard time");
    }

    private static Optional<Station> station(String text) {
        Value reply = Replies.json(text);
        double meters = reply.at("station_info", "distance").number();
        double capacityKw = Kind.Real.number(reply.at("inputs", "system_capacity"));
        double wattsPerKw = 1000 * (capacityKw > 0 ? capacityKw : 1);
        return reply.at("outputs", "ac") instanceof Value.Numbers watts
                        && watts.values().size() == TimeAxis.HOURS
                        && watts.values().stream().allMatch(Double::isFinite)
                ? Optional.of(new Station(
                        watts.values().map(each -> Math.max(0, each) / wattsPerKw),
                        Replies.text(reply.at("station_info", "weather_data_source")),
                        meters > 0 ? meters : 0))
                : Optional.empty();
    }

    /** The NSRDB's latest typical year, as the reader makes it out. */
    public <T> Sourced<T> nsrdb(double latitude, double longitude, Function<byte[], Optional<T>> reader)
            throws ServiceFault {
        return download(
                "the NSRDB's typical year",
                at("/api/nsrdb/v2/solar/nsrdb-GOES-tmy-v4-0-0-download.csv", latitude, longitude)
                        .with("names", "tmy")
                        .with("attributes", "ghi,dni,dhi,air_temperature,wind_speed,surface_albedo,surface_pressure"),
                reader);
    }

    /** The year 2012, as in REopt, at the heights on each side of a hub. */
    public <T> Sourced<T> windToolkit(
            double latitude, double longitude, double hubMeters, Function<byte[], Optional<T>> reader)
            throws ServiceFault {
        int below = WIND_HEIGHTS_METERS.stream()
                .filter(height -> height <= hubMeters)
                .reduce(WIND_HEIGHTS_METERS.get(0), Math::max);
        int above = WIND_HEIGHTS_METERS.stream()
                .filter(height -> height >= hubMeters)
                .reduce(WIND_HEIGHTS_METERS.get(WIND_HEIGHTS_METERS.size() - 1), Math::min);
        String attributes = Stream.of(below, above)
                .distinct()
                .map(height -> "windspeed_" + height + "m,temperature_" + height + "m,")
                .collect(Collectors.joining());
        return download(
                "the WIND Toolkit's 2012",
                at("/api/wind-toolkit/v2/wind/wtk-download.csv", latitude, longitude)
                        .with("names", "2012")
                        .with("attributes", attributes + "pressure_0m,pressure_100m,pressure_200m"),
                reader);
    }

    private static Query at(String path, double latitude, double longitude) {
        return Query.to(path)
                .with("wkt", String.format(Locale.ROOT, "POINT(%.4f %.4f)", longitude, latitude))
                .with("interval", 60)
                .with("leap_day", "false")
                .with("utc", "false");
    }

    private <T> Sourced<T> download(String what, Query query, Function<byte[], Optional<T>> reader)
            throws ServiceFault {
        WebClient.Answer<T> answer =
                client.ask(query, true, FOR_GOOD, text -> reader.apply(text.getBytes(StandardCharsets.UTF_8)));
        return new Sourced<>(answer.value(), what + ", " + answer.origin());
    }
}
