package dev.dervish.solver;

import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Solvers;
import dev.dervish.platform.Job;
import dev.dervish.platform.Traces;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.WorkRecords;
import dev.dervish.platform.wire.Programs;
import dev.dervish.proto.v1.SolverResult;
import dev.dervish.proto.v1.SolverTask;
import dev.dervish.proto.v1.TaskClaimed;
import dev.dervish.proto.v1.TaskFinished;
import dev.dervish.proto.v1.TaskOffered;
import dev.dervish.proto.v1.WorkEvent;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/** Solves one task and publishes the answer. */
@Singleton
class TaskRunner {
    private static final Logger LOG = Logger.getLogger(TaskRunner.class);

    /** A task under which this many workers have died is taken to be the cause. */
    private static final int MOST_LOSSES = 3;

    private final Kafka kafka;
    private final Traces traces;
    private final MeterRegistry metrics;
    private final Workers cores = new Workers(Runtime.getRuntime().availableProcessors());

    TaskRunner(Kafka kafka, Traces traces, MeterRegistry metrics) {
        this.kafka = kafka;
        this.traces = traces;
        this.metrics = metrics;
    }

    /** Goes on until the answer is in the log or the job is stopped, as its claim is being renewed all the while. */
    void run(String id, TaskOffered offer, TaskClaimed claim, Job job) {
        StudyRef study = new StudyRef(offer.getStudyId(), offer.getTenantId(), offer.getTraceparent());
        while (true) {
            try {
                job.compute(() -> traces.follow("solve", study, () -> answer(id, offer, claim)))
                        .ifPresent(answer -> Kafka.await(kafka.send(WorkRecords.of(
                                id, WorkEvent.newBuilder().setFinished(answer.setWorker(claim.getWorker()))))));
                return;
            } catch (KafkaException passing) {
                LOG.warnf("a task is tried again after: %s", passing.toString());
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }

    private TaskFinished.Builder answer(String id, TaskOffered offer, TaskClaimed claim) {
        if (claim.getLosses() >= MOST_LOSSES) {
            return TaskFinished.newBuilder()
                    .setFailure(
                            claim.getLosses() + " solver workers died while solving it, perhaps for lack of memory");
        }
        try {
            SolverTask task = WorkRecords.read(kafka, offer.getPayload(), SolverTask.parser());
            long startNanos = System.nanoTime();
            SolverResult result = solve(task);
            metrics.timer("dervish.task", "kind", task.hasSlice() ? "slice" : "sizing")
                    .record(System.nanoTime() - startNanos, TimeUnit.NANOSECONDS);
            return TaskFinished.newBuilder()
                    .setPayload(WorkRecords.address(kafka.send(WorkRecords.payload(id, result.toByteArray()))));
        } catch (StudyRecords.Unreadable | RecordTooLargeException unusable) {
            return TaskFinished.newBuilder().setFailure(String.valueOf(unusable.getMessage()));
        } catch (KafkaException | CancellationException passing) {
            throw passing;
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.error("a task fails by a fault in Dervish", fault);
            return TaskFinished.newBuilder()
                    .setFailure("its solver worker met " + fault.getClass().getSimpleName());
        }
    }

    private SolverResult solve(SolverTask task) {
        Solvers solvers = LocalSolvers.standard(Duration.ofMillis(task.getTimeLimitMillis()), cores);
        Solution solution = task.hasSlice()
                ? solvers.solve(List.of(Programs.slice(task)))
                        .get(0)
                        .<Solution>map(values -> new Solution.Optimal(values, new double[0], 0, 0, 0))
                        .orElseGet(Solution.Infeasible::new)
                : solvers.solve(
                        Programs.decode(task.getProgram()),
                        task.getSizing().getTolerance(),
                        task.getSizing().getCutoff());
        return Programs.encode(solution).setFallbacks(solvers.fallbacks()).build();
    }
}
