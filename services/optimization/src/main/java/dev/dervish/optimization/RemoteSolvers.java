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
import java.util.function.Function;
import java.util.stream.IntStream;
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
        return run(List.of(encode(new Task(program, cutoff), tolerance)), List.of(0))
                .get(0);
    }

    @Override
    public List<Solution> solve(List<Task> tasks, double tolerance) {
        return unlessIdle(tasks, Task::idle, task -> encode(task, tolerance), solution -> solution);
    }

    @Override
    public List<Optional<double[]>> solve(List<Slice> months) {
        return unlessIdle(
                months,
                month -> Optional.of(month.program().atRest()).filter(Optional::isPresent),
                Programs::encode,
                solution -> solution instanceof Solution.Optimal optimal
                        ? Optional.of(optimal.values())
                        : Optional.empty());
    }

    @Override
    public int fallbacks() {
        return fallbacks;
    }

    private static SolverTask.Builder encode(Task task, double tolerance) {
        return SolverTask.newBuilder()
                .setProgram(Programs.encode(task.program()))
                .setSizing(SizingTask.newBuilder().setTolerance(tolerance).setCutoff(task.cutoff()));
    }

    private <T, A> List<A> unlessIdle(
            List<T> all,
            Function<T, Optional<A>> idle,
            Function<T, SolverTask.Builder> encode,
            Function<Solution, A> read) {
        List<Optional<A>> known = all.stream().map(idle).toList();
        List<Integer> open = IntStream.range(0, all.size())
                .filter(index -> known.get(index).isEmpty())
                .boxed()
                .toList();
        List<Solution> solved = run(open.stream().map(all::get).map(encode).toList(), open);
        return IntStream.range(0, all.size())
                .mapToObj(index -> known.get(index).orElseGet(() -> read.apply(solved.get(open.indexOf(index)))))
                .toList();
    }

    /** @param places where each task stood among those asked for, which for a slice is its month */
    private List<Solution> run(List<SolverTask.Builder> tasks, List<Integer> places) {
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
                                .setMonth(tasks.get(index).hasSlice() ? places.get(index) + 1 : 0)))));
        reports.forEach(Kafka::await);
        fallbacks += results.stream().mapToInt(SolverResult::getFallbacks).sum();
        return results.stream().map(Programs::decode).toList();
    }
}
