package dev.dervish.ingestion.service;

import dev.dervish.planning.Request;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.SiteRun;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.ReferenceData;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes a site's run into a request like any other. */
final class FedRequest {
    private static final String DISPATCH = DispatchInputs.SECTION.name();
    private static final String STORAGE = "ElectricStorage";
    private static final String MONTH_END = "soc_month_end_fraction";
    private static final String INITIAL = "soc_init_fraction";
    private static final double USUAL_CHARGE = 0.5;

    private final Value.Members given;
    private final SiteRun run;
    private final BiFunction<Value.Members, Messages, Value.Members> complete;
    private final ReferenceData data;

    /** @param complete adds what a request's files and the outside services give */
    FedRequest(
            Value.Members given,
            SiteRun run,
            BiFunction<Value.Members, Messages, Value.Members> complete,
            ReferenceData data) {
        this.given = given;
        this.run = run;
        this.complete = complete;
        this.data = data;
    }

    Value.Members completed(Messages messages) {
        if (run.getKw().getValuesCount() == 0) {
            return complete.apply(given, messages);
        }
        FedLoad load = new FedLoad(given, run, complete, data);
        return switch (run.getKind()) {
            case RUN_KIND_MONTHS -> months(load, messages);
            case RUN_KIND_SCHEDULE -> complete.apply(schedule(load, messages), messages);
            default -> complete.apply(load.overYear(messages), messages);
        };
    }

    /** Only the tariff, once it is fetched, shows whether the months stand alone. */
    private Value.Members months(FedLoad load, Messages messages) {
        Messages alone = new Messages();
        YearMonth first = YearMonth.parse(run.getFirstMonth());
        TimeAxis axis = load.axis(first.getYear());
        int steps = axis.endStep(YearMonth.parse(run.getLastMonth()).getMonthValue() - 1)
                - axis.firstStep(first.getMonthValue() - 1);
        Value.Members slice = complete.apply(
                dispatch(
                        apart(load.inMeteredMonths(alone), alone),
                        first.atDay(1).atStartOfDay(),
                        steps / axis.stepsPerHour()),
                alone);
        Messages faults = new Messages();
        Request request = new Request(slice, faults);
        if (!alone.hasErrors() && request.site(data).isEmpty() && given.at(DISPATCH) instanceof Value.Null) {
            messages.note(DISPATCH, "the site holds more than a dispatch runs, so its whole year was studied again");
            return complete.apply(load.overYear(messages), messages);
        } else if (!alone.hasErrors() && request.tiesMonths()) {
            messages.note(
                    DISPATCH, "a ratchet, a yearly minimum or net metering ties the months, so all were solved again");
            return complete.apply(
                    dispatch(
                            apart(load.overYear(messages), messages),
                            LocalDate.of(axis.year(), 1, 1).atStartOfDay(),
                            axis.hours()),
                    messages);
        }
        alone.list().forEach(messages::add);
        return slice;
    }

    /** A battery that is equally full at each month's end lets a month be solved alone. */
    private static Value.Members apart(Value.Members request, Messages messages) {
        Value storage = request.at(STORAGE);
        if (storage instanceof Value.Null) {
            return request;
        }
        Value charge = Stream.of(storage.at(MONTH_END), storage.at(INITIAL))
                .filter(share -> !share.isBlank())
                .findFirst()
                .orElse(new Value.Quantity(USUAL_CHARGE));
        messages.note(
                STORAGE + "." + MONTH_END,
                "each of the site's months begins and ends at a charge of " + charge.brief());
        return request.withAt(STORAGE + "." + MONTH_END, charge)
                .withAt(STORAGE + "." + INITIAL, charge)
                .withAt(STORAGE + ".soc_end_fraction", new Value.Null())
                .withAt(STORAGE + ".optimize_soc_init_fraction", new Value.Null());
    }

    private Value.Members schedule(FedLoad load, Messages messages) {
        FedLoad.Ahead ahead = load.ahead(run.getScheduleHours(), messages);
        Value.Members request = dispatch(ahead.request(), ahead.start(), run.getScheduleHours())
                .withAt(DispatchInputs.PAST_GRID_KW.path(), new Value.Numbers(ahead.pastGridKw()));
        Value storage = request.at(STORAGE);
        if (storage instanceof Value.Null) {
            return request;
        }
        request = request.withAt(STORAGE + "." + MONTH_END, new Value.Null())
                .withAt(STORAGE + ".optimize_soc_init_fraction", new Value.Null());
        if (!run.hasSocFraction()) {
            messages.warn(
                    STORAGE + "." + INITIAL,
                    "the newest reading has no soc_fraction, so the schedule begins at this input");
            return request;
        }
        double least = new Request(request, new Messages())
                .echo()
                .at(STORAGE, "soc_min_fraction")
                .number();
        if (run.getSocFraction() < least) {
            messages.warn(
                    STORAGE + "." + INITIAL,
                    "the newest reading is below soc_min_fraction, so the schedule begins at that");
        }
        return request.withAt(
                STORAGE + "." + INITIAL,
                new Value.Quantity(run.getSocFraction() < least ? least : run.getSocFraction()));
    }

    private Value.Members dispatch(Value.Members request, LocalDateTime start, int hours) {
        Value.Members asked = request.section(DISPATCH)
                .with(
                        DispatchInputs.START_DATE.name(),
                        new Value.Text(start.toLocalDate().toString()))
                .with(DispatchInputs.START_HOUR.name(), new Value.Quantity(start.getHour()))
                .with(DispatchInputs.HOURS.name(), new Value.Quantity(hours));
        for (Field<Boolean> extra : List.of(DispatchInputs.ROLLING, DispatchInputs.WITHOUT_BATTERY)) {
            asked = asked.at(extra.name()).isBlank() ? asked.with(extra.name(), new Value.Flag(false)) : asked;
        }
        Value.Members sized = request.with(DISPATCH, asked);
        for (Map.Entry<String, Value> size :
                Wire.decode(run.getSizes()).values().entrySet()) {
            sized = sized.withAt(size.getKey(), size.getValue());
        }
        // The rounding of the sizes could break a limit on their ratio.
        return sized.at(STORAGE, "min_duration_hours").isBlank()
                ? sized
                : sized.withAt(STORAGE + ".min_duration_hours", new Value.Null());
    }
}
