package dev.dervish.cli;

import dev.dervish.planning.Request;
import dev.dervish.study.Value;
import dev.dervish.study.site.DispatchInputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A study of how to run a given system. */
@Command(name = "dispatch", description = "Runs a system of given size through a day to a year, at least cost.")
final class DispatchCommand extends RunCommand {
    @Option(names = "--start", paramLabel = "DATE", description = "The first day, as 2025-07-01.")
    @Nullable
    String start;

    @Option(names = "--start-hour", paramLabel = "H", description = "The hour at which it begins, from 0.")
    @Nullable
    Integer startHour;

    @Option(names = "--hours", paramLabel = "N", description = "How long it lasts.")
    @Nullable
    Integer hours;

    @Override
    Value.Members asked(Value.Members request) {
        Value.Members asked = Request.asDispatch(request);
        asked = start == null ? asked : asked.withAt(DispatchInputs.START_DATE.path(), new Value.Text(start));
        asked = startHour == null
                ? asked
                : asked.withAt(DispatchInputs.START_HOUR.path(), new Value.Quantity(startHour));
        return hours == null ? asked : asked.withAt(DispatchInputs.HOURS.path(), new Value.Quantity(hours));
    }
}
