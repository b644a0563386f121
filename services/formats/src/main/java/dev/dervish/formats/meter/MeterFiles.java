package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Choice.Run;
import dev.dervish.formats.meter.Heading.Sense;
import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import java.util.Optional;

/** Reads a meter file of any known form: Green Button XML, NEM12, a table in CSV or xlsx, or a bare column. */
public final class MeterFiles {
    /** The largest file that is read. A caller need take no more than one byte beyond it. */
    public static final int MAX_BYTES = Limits.BYTES;

    private final Context context;
    private final Intervals intervals;
    private final Unit usual;

    private MeterFiles(Contents contents, Run main, boolean unstatedIsKw, Context context) {
        this.context = context;
        intervals = new Intervals(contents, main, context);
        usual = main.unit().isStated() ? main.unit() : assumedUnit(contents, main, unstatedIsKw);
    }

    /** The readings, unless the messages say why there are none. */
    public static Optional<MeterReadings> read(byte[] content, String name, MeterOptions options, Messages messages) {
        Context context = new Context(name, options, messages);
        return context.attempt(() -> of(Contents.of(content, context), false, context));
    }

    /** The same, for a caller that has asked for kW: values with no hint of their unit are that, and not refused. */
    public static Optional<MeterReadings> readExpectingKw(
            byte[] content, String name, MeterOptions options, Messages messages) {
        Context context = new Context(name, options, messages);
        return context.attempt(() -> of(Contents.of(content, context), true, context));
    }

    static MeterReadings of(Contents contents, boolean unstatedIsKw, Context context) {
        Choice choice = new Choice(contents, Role.USAGE, context);
        boolean prices =
                contents.holdsOnlyPrices() && context.options().column().isEmpty();
        Run main = (prices ? choice.first() : choice.first(Role.IMPORT, Role.USAGE, Role.NET, Role.UNKNOWN))
                .orElseThrow(() -> new Refusal(
                        prices ? "holds prices, and no load" : "has no readings of electricity used",
                        "Give kW or kWh, not kVA. Check that this is the right file, or name the column with "
                                + context.spelled(Option.COLUMN)));
        choice.reportLeftOut(main.label());
        Role role = main.label().role();
        Optional<Run> export = role == Role.NET
                ? choice.first()
                : role == Role.IMPORT ? choice.first(Role.EXPORT) : choice.first(Role.EXPORT, Role.GENERATION);
        MeterFiles file = new MeterFiles(contents, main, unstatedIsKw, context);
        Channel signedKw = file.power(main);
        Channel importKw = signedKw.withValues(index -> Math.max(0, signedKw.value(index)));
        Channel exportKw = export.map(file::magnitude).orElse(Channel.EMPTY);
        long negative =
                signedKw.read().filter(index -> signedKw.value(index) < 0).count();
        if (negative > 0) {
            if (role != Role.NET) {
                context.warn("counted " + Context.count(negative, "negative reading") + " as export");
            }
            exportKw = exportKw.plus(signedKw.withValues(index -> Math.max(0, -signedKw.value(index))));
        }
        export.filter(run -> run.label().role() == Role.GENERATION)
                .ifPresent(run -> context.warn("generation was counted as export, and is taken off the load"));
        return new MeterReadings(
                context.name(),
                contents,
                (main.label().heading().text().isEmpty()
                                ? ""
                                : Context.quoted(main.label().columnName()) + " ") + "in " + file.usual.symbol(),
                importKw,
                exportKw,
                choice.first(Role.LAGGING).map(file::power).orElse(Channel.EMPTY),
                choice.first(Role.LEADING).map(file::magnitude).orElse(Channel.EMPTY));
    }

    private Unit assumedUnit(Contents contents, Run main, boolean unstatedIsKw) {
        Heading heading = main.label().heading();
        Channel timed = intervals.of(main.values());
        String option = context.spelled(Option.UNIT);
        if (contents.clock().kind() == Clock.Kind.NONE && !heading.has(Sense.ENERGY)) {
            return Unit.KW;
        }
        boolean energy = heading.has(Sense.ENERGY) || main.label().role() == Role.IMPORT || main.differenced();
        if (!energy && !heading.has(Sense.POWER) && !unstatedIsKw && timed.usualLengthMinutes() != 60) {
            throw new Refusal(
                    "does not say whether its readings every " + timed.usualLengthMinutes()
                            + " minutes are power or energy",
                    "Set " + option + " to one of " + String.join(", ", Unit.OF_LOADS));
        }
        Unit unit = energy && contents.clock().kind() != Clock.Kind.NONE ? Unit.KWH : Unit.KW;
        context.warn("states no unit, so it was read as " + unit.symbol() + "; set " + option + " if that is wrong");
        return unit;
    }

    private Channel power(Run run) {
        Channel timed = intervals.of(run.values());
        double factor = run.unit().isStated() ? 1 : usual.factor();
        boolean energy = run.unit().or(usual).basis() == Unit.Basis.ENERGY;
        return timed.withValues(
                index -> timed.value(index) * factor * (energy ? 60.0 / timed.lengthMinutes(index) : 1));
    }

    /** Some portals write what flows outward as negative. */
    private Channel magnitude(Run run) {
        Channel signed = power(run);
        return signed.withValues(index -> Math.abs(signed.value(index)));
    }
}
