package dev.dervish.ingestion.supply;

import dev.dervish.formats.weather.Place;
import dev.dervish.formats.weather.WeatherFiles;
import dev.dervish.ingestion.web.Nlr;
import dev.dervish.ingestion.web.ServiceFault;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WindResource;
import dev.dervish.technology.Resources;
import dev.dervish.technology.Technology;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The sun and the wind at a site, from files and services. */
record SiteResources(
        Inputs site, TimeAxis axis, DoubleSupplier loadKw, Opener opener, Nlr nlr, Consumer<String> progress)
        implements Resources {
    private static final String SUN_OFFLINE = "give a weather_file or a production_factor_series";

    private interface Call<T> {
        Sourced<T> run() throws ServiceFault;
    }

    @Override
    public double latitude() {
        return site.get(SiteInputs.LATITUDE);
    }

    private double longitude() {
        return site.get(SiteInputs.LONGITUDE);
    }

    @Override
    public double averageLoadKw() {
        return loadKw.getAsDouble();
    }

    private Place place() {
        Optional<Double> offsetHours = Timestamps.zone(site)
                .map(zone -> zone.getRules()
                                .getStandardOffset(axis.start(0).atZone(zone).toInstant())
                                .getTotalSeconds()
                        / 3600.0);
        return new Place(Optional.of(latitude()), Optional.of(longitude()), offsetHours);
    }

    private Optional<SolarWeather> readSun(byte[] content, String name, Messages messages) {
        return WeatherFiles.solar(content, name, place(), messages);
    }

    private Optional<WindResource> readWind(byte[] content, String name, Messages messages) {
        return WeatherFiles.wind(content, name, place(), messages);
    }

    @Override
    public Optional<Sourced<SolarWeather>> sun(Inputs own, Field<String> file) {
        return weather(own, file, SUN_OFFLINE);
    }

    private Optional<Sourced<SolarWeather>> weather(Inputs own, Field<String> file, String offline) {
        return own.given(file)
                ? opener.read(own, file, this::readSun, SolarWeather::provenance)
                : download(
                        "The NSRDB",
                        own,
                        offline,
                        this::readSun,
                        reader -> () -> nlr.nsrdb(latitude(), longitude(), reader),
                        SolarWeather::provenance);
    }

    @Override
    public Optional<Technology.Supplied> airTemperature() {
        return site.given(SiteInputs.AIR_DEG_F)
                ? Optional.empty()
                : weather(site, SiteInputs.WEATHER_FILE, "give a weather_file or " + SiteInputs.AIR_DEG_F.name())
                        .map(found -> new Technology.Supplied(
                                SiteInputs.AIR_DEG_F,
                                found.value()
                                        .year()
                                        .asInput(found.value().airCelsius().map(celsius -> 32 + 1.8 * celsius), axis),
                                found.provenance()));
    }

    @Override
    public Optional<Sourced<WindResource>> wind(Inputs own, Field<String> file, double hubMeters) {
        return own.given(file)
                ? opener.read(own, file, this::readWind, WindResource::provenance)
                : download(
                        "The WIND Toolkit",
                        own,
                        "give a resource_file or a production_factor_series",
                        this::readWind,
                        reader -> () -> nlr.windToolkit(latitude(), longitude(), hubMeters, reader),
                        WindResource::provenance);
    }

    @Override
    public Optional<Sourced<Series>> pvWatts(Inputs own, Array array) {
        return ask("PVWatts", own, SUN_OFFLINE, () -> nlr.pvWatts(latitude(), longitude(), array));
    }

    /** Only the reading of the reply that is used has its messages passed on. */
    private <T> Optional<Sourced<T>> download(
            String service,
            Inputs own,
            String offline,
            Opener.Reader<T> reader,
            Function<Function<byte[], Optional<Map.Entry<T, Messages>>>, Call<Map.Entry<T, Messages>>> call,
            Function<T, String> provenance) {
        return ask(service, own, offline, call.apply(content -> {
                    Messages said = new Messages();
                    return reader.read(content, own.label(), said).map(value -> Map.entry(value, said));
                }))
                .map(found -> {
                    found.value().getValue().list().forEach(opener.messages()::add);
                    return new Sourced<>(
                            found.value().getKey(),
                            found.provenance() + ", "
                                    + provenance.apply(found.value().getKey()));
                });
    }

    private <T> Optional<Sourced<T>> ask(String service, Inputs own, String offline, Call<T> call) {
        progress.accept("asking " + service.replace("The ", "the "));
        try {
            return Optional.of(call.run());
        } catch (ServiceFault fault) {
            fault.report(service, own.label(), offline, opener.messages());
            return Optional.empty();
        }
    }
}
