package dev.dervish.planning;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.report.DispatchReport;
import dev.dervish.planning.report.OutputNames;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.planning.sweep.SweepReport;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.ReferenceData;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers requests. The command line and the services are shells round this. */
public final class Studies {
    private final ReferenceData data;
    private final Function<Duration, Solvers> solversWithin;

    private final Workers across;
    private final Function<Duration, Solvers> pointSolversWithin;

    public Studies(ReferenceData data, Workers workers) {
        this(
                data,
                timeLimit -> LocalSolvers.standard(timeLimit, workers),
                workers,
                timeLimit -> LocalSolvers.standard(timeLimit, Workers.SERIAL));
    }

    /** Each study gets solvers of its own, made from its time limit. */
    public Studies(ReferenceData data, Function<Duration, Solvers> solversWithin) {
        this(data, solversWithin, Workers.SERIAL);
    }

    /** The same, with the points of a sweep side by side on some threads. */
    public Studies(ReferenceData data, Function<Duration, Solvers> solversWithin, Workers across) {
        this(data, solversWithin, across, solversWithin);
    }

    private Studies(
            ReferenceData data,
            Function<Duration, Solvers> solversWithin,
            Workers across,
            Function<Duration, Solvers> pointSolversWithin) {
        this.data = data;
        this.solversWithin = solversWithin;
        this.across = across;
        this.pointSolversWithin = pointSolversWithin;
    }

    /** The names of the outputs in each section. */
    public static Map<String, List<String>> outputNames() {
        Map<String, List<String>> names = OutputNames.all();
        names.merge(
                LoadInputs.SECTION.name(),
                Outputs.names(Baseline.Figures.class),
                (first, more) -> Stream.concat(first.stream(), more.stream()).toList());
        names.put(SurvivalReport.SECTION, Outputs.names(SurvivalReport.Figures.class));
        names.put(Remedies.SECTION, Outputs.names(Remedies.Figures.class));
        names.put(DispatchInputs.SECTION.name(), Outputs.names(DispatchReport.Figures.class));
        names.put(SweepInputs.SECTION.name(), Outputs.names(SweepReport.Figures.class));
        names.put(Explanation.SECTION, Outputs.names(Explanation.Figures.class));
        names.put(Study.SOLVER, Outputs.names(Study.SolverFigures.class));
        return names;
    }

    /**
     * Runs one study.
     *
     * @param messages what reading the request had to say; the study adds its own
     * @param progress told of each stage as it begins
     */
    public Result run(Value.Members raw, Messages messages, Consumer<String> progress) {
        Request request = new Request(raw, messages);
        return request.site(data)
                .map(site -> solve(request, site, messages, progress).result())
                .orElseGet(() -> Result.without(Status.INVALID, messages));
    }

    Study.Solved solve(Request request, Site site, Messages messages, Consumer<String> progress) {
        return request.sweep()
                .map(sweep -> new Study.Solved(
                        new SweepStudy(request, sweep, messages, progress).run(across, this::point), List.of()))
                .orElseGet(
                        () -> solve(Study.of(request, data, messages, solversWithin, progress), request, site, false));
    }

    private Result point(Value.Members raw) {
        Messages messages = new Messages();
        Request request = new Request(raw, messages);
        return request.site(data)
                .map(site -> solve(
                                Study.of(request, data, messages, pointSolversWithin, stage -> {}), request, site, true)
                        .result())
                .orElseGet(() -> Result.without(Status.INVALID, messages));
    }

    private static Study.Solved solve(Study study, Request request, Site site, boolean brief) {
        return request.dispatch()
                .map(asked -> study.dispatch(site, asked, brief))
                .orElseGet(() -> study.solve(site));
    }
}
