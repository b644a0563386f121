package dev.dervish.platform.wire;

import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.MonthDispatched;
import dev.dervish.proto.v1.OutputSeries;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyOptimized;
import dev.dervish.proto.v1.TechnologiesModeled;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as events, with its dispatch a month at a time, and back. */
public final class ResultEvents {
    private ResultEvents() {}

    /** Twelve months, then the rest. The inputs are in an earlier event. */
    public static List<StudyEvent.Builder> of(Result result) {
        TimeAxis axis = result.axis();
        Map<List<String>, Series> byPath = new LinkedHashMap<>();
        Value.Members rest = replaceSeries(result.outputs(), List.of(), (path, series) -> {
            if (series.size() != axis.steps()) {
                return series;
            }
            byPath.put(path, series);
            return Series.EMPTY;
        });
        List<StudyEvent.Builder> events = new ArrayList<>();
        for (int index = 0; index < TimeAxis.MONTHS; index++) {
            MonthDispatched.Builder month = MonthDispatched.newBuilder().setMonth(index + 1);
            for (Map.Entry<List<String>, Series> output : byPath.entrySet()) {
                OutputSeries.Builder part = OutputSeries.newBuilder().addAllPath(output.getKey());
                axis.inMonth(output.getValue(), index).stream().forEach(part::addValues);
                month.addSeries(part);
            }
            events.add(StudyEvent.newBuilder().setMonthDispatched(month));
        }
        events.add(StudyEvent.newBuilder()
                .setStudyOptimized(StudyOptimized.newBuilder()
                        .setEnding(Wire.ending(result.status()))
                        .setOutputs(Wire.encode(rest))
                        .addAllRemarks(Wire.remarks(result.messages()))));
        return events;
    }

    public static Result join(TechnologiesModeled modeled, List<MonthDispatched> months, StudyOptimized optimized) {
        if (months.size() != TimeAxis.MONTHS) {
            throw new StudyRecords.Unreadable("its dispatch has " + months.size() + " months");
        }
        Map<List<String>, DoubleStream.Builder> byPath = new HashMap<>();
        for (MonthDispatched month : months) {
            for (OutputSeries part : month.getSeriesList()) {
                part.getValuesList()
                        .forEach(
                                byPath.computeIfAbsent(List.copyOf(part.getPathList()), path -> DoubleStream.builder())
                                        ::add);
            }
        }
        Value.Members outputs = replaceSeries(
                Wire.decode(optimized.getOutputs()),
                List.of(),
                (path, series) -> Optional.ofNullable(byPath.get(path))
                        .map(values -> Series.of(values.build().toArray()))
                        .orElse(series));
        return new Result(
                Wire.status(optimized.getEnding()),
                Wire.decode(modeled.getInputs()),
                outputs,
                Wire.messages(optimized.getRemarksList()));
    }

    private static Value.Members replaceSeries(
            Value.Members members, List<String> path, BiFunction<List<String>, Series, Series> change) {
        Map<String, Value> changed = new LinkedHashMap<>();
        members.values().forEach((name, value) -> {
            List<String> here = Stream.concat(path.stream(), Stream.of(name)).toList();
            changed.put(name, replaceWithin(value, here, change));
        });
        return new Value.Members(changed);
    }

    private static Value replaceWithin(
            Value value, List<String> path, BiFunction<List<String>, Series, Series> change) {
        if (value instanceof Value.Items items) {
            return new Value.Items(IntStream.range(0, items.values().size())
                    .mapToObj(index -> replaceWithin(
                            items.values().get(index),
                            Stream.concat(path.stream(), Stream.of(String.valueOf(index)))
                                    .toList(),
                            change))
                    .toList());
        }
        return value instanceof Value.Members inner
                ? replaceSeries(inner, path, change)
                : value instanceof Value.Numbers numbers
                        ? new Value.Numbers(change.apply(path, numbers.values()))
                        : value;
    }
}
