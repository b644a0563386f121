package dev.dervish.ingestion.service;

import dev.dervish.formats.meter.MeteredYear;
import dev.dervish.planning.Request;
import dev.dervish.planning.rolling.Forecast;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.NumberList;
import dev.dervish.proto.v1.SiteRun;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.Horizon;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.LoadProfile;
import dev.dervish.study.site.ReferenceData;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a site's readings in place of its request's load. */
final class FedLoad {
    private static final String LOAD = LoadInputs.SECTION.name();

    /** A request whose load is a forecast from {@code start} on. */
    record Ahead(Value.Members request, LocalDateTime start, Series pastGridKw) {}

    private record Year(Series kw, Optional<Series> kvar) {}

    private final Value.Members given;
    private final SiteRun run;
    private final BiFunction<Value.Members, Messages, Value.Members> complete;
    private final ReferenceData data;
    private final Optional<ZoneId> zone;
    private final int stepsPerHour;

    FedLoad(
            Value.Members given,
            SiteRun run,
            BiFunction<Value.Members, Messages, Value.Members> complete,
            ReferenceData data) {
        this.given = given;
        this.run = run;
        this.complete = complete;
        this.data = data;
        zone = Timestamps.zone(SiteInputs.withoutPlace(given.at(SiteInputs.SECTION.name()), new Messages()));
        stepsPerHour = 60 / run.getStepMinutes();
    }

    TimeAxis axis(int year) {
        return new TimeAxis(year, stepsPerHour, zone);
    }

    private TimeAxis axis() {
        return axis(YearMonth.parse(run.getLastMonth()).getYear());
    }

    /** With no load in the other months. */
    Value.Members inMeteredMonths(Messages messages) {
        Series nothing = Series.constant(axis().steps(), 0);
        boolean needsOwnKvar = run.getKvar().getValuesCount() == 0
                && Stream.of(LoadInputs.REACTIVE_LOADS_KVAR, LoadInputs.PATH_TO_CSV)
                        .anyMatch(field -> !given.at(LOAD, field.name()).isBlank());
        return laid(
                Optional.of(new Year(nothing, needsOwnKvar ? own(messages).flatMap(Year::kvar) : Optional.empty())),
                messages);
    }

    Value.Members overYear(Messages messages) {
        Optional<Year> own = own(messages);
        own.ifPresent(any -> messages.note(
                LoadInputs.LOADS_KW.path(),
                "any month that the site's readings do not cover has the request's own load"));
        Value.Members request = laid(own, messages);
        return request.at(DispatchInputs.SECTION.name()) instanceof Value.Members asked
                ? request.with(
                        DispatchInputs.SECTION.name(),
                        asked.without(names(
                                List.of(DispatchInputs.START_DATE, DispatchInputs.START_HOUR, DispatchInputs.HOURS))))
                : request;
    }

    private Value.Members laid(Optional<Year> rest, Messages messages) {
        TimeAxis axis = axis();
        Series kw = new MeteredYear(axis, run.getFirstMinute(), Wire.decode(run.getKw()))
                .filled(rest.map(Year::kw), LoadInputs.LOADS_KW.path(), "load", messages);
        Optional<Series> ownKvar = rest.flatMap(Year::kvar);
        return withLoad(
                axis,
                new Year(
                        kw,
                        run.getKvar().getValuesCount() == 0
                                ? ownKvar
                                : Optional.of(new MeteredYear(axis, run.getFirstMinute(), Wire.decode(run.getKvar()))
                                        .filled(
                                                ownKvar,
                                                LoadInputs.REACTIVE_LOADS_KVAR.path(),
                                                "reactive load",
                                                messages))));
    }

    /** The request's own load, if it has one, on the readings' calendar. */
    private Optional<Year> own(Messages messages) {
        if (!LoadInputs.isIn(given)) {
            return Optional.empty();
        }
        Value.Members bare = Value.Members.NONE
                .with(SiteInputs.SECTION.name(), given.section(SiteInputs.SECTION.name()))
                .with(LOAD, given.at(LOAD))
                .withAt(SettingsInputs.TIME_STEPS_PER_HOUR.path(), new Value.Quantity(studyStepsPerHour()))
                .withAt("ElectricTariff.blended_annual_energy_rate", new Value.Quantity(0))
                .with(DispatchInputs.SECTION.name(), given.at(DispatchInputs.SECTION.name()));
        Messages said = new Messages();
        Request request = new Request(complete.apply(bare, said), new Messages());
        Inputs load = request.inputs(LoadInputs.SECTION);
        Optional<Year> own = Optional.empty();
        if (!said.hasErrors()) {
            TimeAxis from = new TimeAxis(
                    request.axis().year(), stepsPerHour, request.axis().zone());
            UnaryOperator<Series> moved = series -> MeteredYear.moved(series.resampled(from.steps()), from, axis());
            own = Optional.of(new Year(
                    moved.apply(LoadProfile.resolve(load, request.inputs(SiteInputs.SECTION), request.axis(), data)),
                    load.stampedSeries(LoadInputs.REACTIVE_LOADS_KVAR, request.axis())
                            .map(moved)));
        }
        Stream.concat(
                        said.list().stream(),
                        load.messages().list().stream()
                                .filter(message -> message.path().startsWith(LOAD)))
                .filter(message -> message.level() == Message.Level.ERROR || message.level() == Message.Level.WARNING)
                .forEach(messages::add);
        return own;
    }

    private int studyStepsPerHour() {
        return new Inputs(SettingsInputs.SECTION, given.at(SettingsInputs.SECTION.name()), List.of(), new Messages())
                .get(SettingsInputs.TIME_STEPS_PER_HOUR);
    }

    /** From the first whole hour after the readings, which begin on one. */
    Ahead ahead(int hours, Messages messages) {
        int known = run.getKw().getValuesCount();
        int before = (known + stepsPerHour - 1) / stepsPerHour * stepsPerHour;
        LocalDateTime start = Instant.ofEpochSecond(60L * (run.getFirstMinute() + (long) before * run.getStepMinutes()))
                .atZone(zone.orElse(ZoneOffset.UTC))
                .toLocalDateTime();
        TimeAxis axis = axis(start.getYear());
        int first = IntStream.range(0, axis.steps())
                .filter(step -> !axis.start(step).isBefore(start))
                .findFirst()
                .orElse(0);
        Horizon horizon = new Horizon(first, hours * stepsPerHour, axis.steps());
        Function<NumberList, Series> forecast = past -> horizon.spread(
                Forecast.ofLoad(bridged(Wire.decode(past)), before - known + horizon.length(), stepsPerHour)
                        .slice(before - known, before - known + horizon.length()));
        messages.source(
                LoadInputs.LOADS_KW.path(),
                "a forecast from the site's readings at the same time in the last three weeks; the sun and the wind are the request's, and no forecast");

        Series loadKw = Wire.decode(run.getKw());
        Series gridKw = Wire.decode(run.getGridKw());
        if (gridKw.size() == 0) {
            messages.warn(
                    DispatchInputs.PAST_GRID_KW.path(),
                    "no reading has grid_kw, so the load is taken to have set the peaks so far");
        }
        double leastKw = loadKw.stream().anyMatch(kw -> kw < 0) ? Double.NEGATIVE_INFINITY : 0;
        int most = axis.steps() - Math.max(horizon.length(), axis.endStep(axis.month(first)) - first);
        Series pastKw = Series.of(
                        before,
                        step -> step >= known
                                ? 0
                                : DoubleStream.of(
                                                gridKw.size() > 0 ? gridKw.get(step) : Double.NaN, loadKw.get(step), 0)
                                        .filter(kw -> !Double.isNaN(kw))
                                        .findFirst()
                                        .orElseThrow())
                .map(kw -> Math.max(0, kw))
                .slice(Math.max(0, before - most), before);
        return new Ahead(
                withLoad(
                        axis,
                        new Year(
                                forecast.apply(run.getKw()).map(kw -> Math.max(leastKw, kw)),
                                Optional.of(run.getKvar())
                                        .filter(kvar -> kvar.getValuesCount() > 0)
                                        .map(forecast))),
                start,
                pastKw.resampled(pastKw.size() / stepsPerHour * studyStepsPerHour()));
    }

    /** A gap takes the day before, or else the step before. */
    private Series bridged(Series past) {
        double[] values = past.stream().toArray();
        int daySteps = TimeAxis.HOURS_PER_DAY * stepsPerHour;
        for (int step = 0; step < values.length; step++) {
            if (Double.isNaN(values[step])) {
                values[step] = step == 0
                        ? past.stream()
                                .filter(value -> !Double.isNaN(value))
                                .findFirst()
                                .orElse(0)
                        : values[step - (step >= daySteps ? daySteps : 1)];
            }
        }
        return Series.of(values);
    }

    private Value.Members withLoad(TimeAxis axis, Year year) {
        Value.Members load = given.section(LOAD)
                .without(names(LoadInputs.SOURCES))
                .without(names(LoadInputs.SHAPING))
                .with(LoadInputs.YEAR.name(), new Value.Quantity(axis.year()))
                .with(LoadInputs.LOADS_KW.name(), new Value.Numbers(year.kw()));
        if (year.kvar().isPresent()) {
            load = load.with(
                    LoadInputs.REACTIVE_LOADS_KVAR.name(),
                    new Value.Numbers(year.kvar().get()));
        }
        return given.with(
                LOAD,
                zone.isEmpty()
                        ? load
                        : load.with(
                                LoadInputs.TIMESTAMPS.name(),
                                new Value.Items(IntStream.range(0, axis.steps())
                                        .<Value>mapToObj(step -> new Value.Text(axis.zonedStart(step)
                                                .toOffsetDateTime()
                                                .toString()))
                                        .toList())));
    }

    private static List<String> names(List<Field<?>> fields) {
        return fields.stream().map(Field::name).toList();
    }
}
