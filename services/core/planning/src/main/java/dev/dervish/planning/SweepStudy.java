package dev.dervish.planning;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.sweep.Sweep;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.planning.sweep.SweepReport;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.DispatchInputs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a sweep's points side by side, each as a request of its own with its own time limit. */
record SweepStudy(Request request, Sweep sweep, Messages messages, Consumer<String> progress) {
    private record Ran(SweepReport.Row row, Status status, List<Message> warnings) {}

    /** The whole sweep's time, and the widest gap of any point. */
    record SolverFigures(double seconds, double gapFraction) {}

    Result run(Workers across, Function<Value.Members, Result> study) {
        long startNanos = System.nanoTime();
        int count = sweep.points().size();
        int[] done = {0};
        progress.accept("sweeping; 0 of " + count + " points are done");
        List<Ran> ran = across.map(count, index -> {
            Sweep.Point point = sweep.points().get(index);
            Result result = study.apply(withoutController(point.request(request.raw())));
            synchronized (done) {
                progress.accept("sweeping; " + ++done[0] + " of " + count + " points are done");
            }
            return new Ran(SweepReport.Row.of(point, result), result.status(), result.messages(Message.Level.WARNING));
        });
        List<SweepReport.Row> rows = ran.stream().map(Ran::row).toList();
        warn(ran);
        if (ran.stream().noneMatch(point -> point.status.hasPlan())) {
            messages.add(new Message(
                    Message.Level.ERROR,
                    SweepInputs.SECTION.name(),
                    "no point has a plan. The first has none because of "
                            + rows.get(0).reason().orElse("its limits.")));
            return new Result(ran.get(0).status, request.echo(), Value.Members.NONE, messages.list());
        }
        Outputs outputs = new Outputs();
        outputs.add(SweepInputs.SECTION.name(), SweepReport.of(sweep, rows));
        outputs.add(
                Study.SOLVER,
                new SolverFigures(
                        (System.nanoTime() - startNanos) / 1e9,
                        rows.stream()
                                .mapToDouble(row -> row.gapFraction().orElse(0.0))
                                .max()
                                .orElse(0)));
        return new Result(
                ran.stream().allMatch(point -> point.status == Status.OPTIMAL) ? Status.OPTIMAL : Status.FEASIBLE,
                request.echo(),
                outputs.toValue(),
                messages.list());
    }

    /** It would take most of the time, so it has to be asked for. */
    private Value.Members withoutController(Value.Members point) {
        return request.dispatch()
                .filter(asked -> !asked.given(DispatchInputs.ROLLING))
                .map(asked -> point.withAt(DispatchInputs.ROLLING.path(), new Value.Flag(false)))
                .orElse(point);
    }

    private void warn(List<Ran> ran) {
        long failed = ran.stream().filter(point -> !point.status.hasPlan()).count();
        if (failed > 0 && failed < ran.size()) {
            messages.warn(
                    SweepInputs.SECTION.name(),
                    failed + " of the " + ran.size() + " points have no plan; each has its reason");
        }
        Set<String> told = messages.list().stream()
                .filter(message -> message.level() == Message.Level.WARNING)
                .map(Message::path)
                .collect(Collectors.toCollection(HashSet::new));
        for (Ran point : ran) {
            point.warnings.stream()
                    .filter(warning -> told.add(warning.path()))
                    .forEach(warning -> messages.add(new Message(
                            warning.level(),
                            warning.path(),
                            "at " + (point.row.line() + " " + Words.exact(point.row.value())).strip()
                                    + ", and perhaps at later points, " + warning.text())));
        }
    }
}
