package dev.dervish.optimization;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.search.Slice;
import dev.dervish.planning.search.Solvers;
import dev.dervish.platform.Settings;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.Programs;
import dev.dervish.proto.v1.SizingTask;
import dev.dervish.proto.v1.SolverResult;
import dev.dervish.proto.v1.SolverTask;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.TaskSolved;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.RecordMetadata;

/** One study's solves, as tasks for the workers. */
final class RemoteSolvers implements Solvers {
    private final TaskOffice office;
    private final StudyView study;
    private final Duration timeLimit;
    private final long deadlineNanos;
    private int fallbacks;

    RemoteSolvers(TaskOffice office, StudyView study, Duration timeLimit) {
        this.office = office;
        this.study = study;
        this.timeLimit = timeLimit;
        // The search itself ends at the time limit. The grace is for the solves in hand, and for waiting on workers.
        deadlineNanos = System.nanoTime()
                + timeLimit.plus(Settings.seconds("optimization.grace", 600)).toNanos();
    }

    @Override
    public Solution solve(LinearProgram program, double tolerance, double cutoff) {
        return solve(List.of(new Task(program, cutoff)), tolerance).get(0);
    }

    @Override
    public List<Solution> solve(List<Task> tasks, double tolerance) {
        return run(tasks.stream()
                .map(task -> SolverTask.newBuilder()
                        .setProgram(Programs.encode(task.program()))
                        .setSizing(
                                SizingTask.newBuilder().setTolerance(tolerance).setCutoff(task.cutoff())))
                .toList());
    }

    @Override
    public List<Optional<double[]>> solve(List<Slice> months) {
        return run(months.stream().map(Programs::encode).toList()).stream()
                .map(solution -> solution instanceof Solution.Optimal optimal
                        ? Optional.of(optimal.values())
                        : Optional.<double[]>empty())
                .toList();
    }

    @Override
    public int fallbacks() {
        return fallbacks;
    }

    private List<Solution> run(List<SolverTask.Builder> tasks) {
        List<Future<RecordMetadata>> reports = new ArrayList<>();
        List<SolverResult> results = office.run(
                study.study().inCurrentTrace(),
                tasks.stream()
                        .map(task ->
                                task.setTimeLimitMillis(timeLimit.toMillis()).build())
                        .toList(),
                deadlineNanos,
                (index, worker) -> reports.add(study.report(StudyEvent.newBuilder()
                        .setTaskSolved(TaskSolved.newBuilder()
                                .setWorker(worker)
                                .setMonth(tasks.get(index).hasSlice() ? index + 1 : 0)))));
        reports.forEach(Kafka::await);
        fallbacks += results.stream().mapToInt(SolverResult::getFallbacks).sum();
        return results.stream().map(Programs::decode).toList();
    }
}
