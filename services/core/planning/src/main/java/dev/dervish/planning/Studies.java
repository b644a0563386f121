package dev.dervish.planning;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.report.OutputNames;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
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

    public Studies(ReferenceData data, Workers workers) {
        this(data, timeLimit -> LocalSolvers.standard(timeLimit, workers));
    }

    /** Each study gets solvers of its own, made from its time limit. */
    public Studies(ReferenceData data, Function<Duration, Solvers> solversWithin) {
        this.data = data;
        this.solversWithin = solversWithin;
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
        return Study.of(request, data, messages, solversWithin, progress).solve(site);
    }
}
