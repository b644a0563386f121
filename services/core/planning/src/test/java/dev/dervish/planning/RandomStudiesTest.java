package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Solvers;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How often the barrier needs HiGHS behind it. {@code -Dstudies=N} runs the first N seeds, and {@code -Dseeds=A,B} just those. */
class RandomStudiesTest {
    private static final int SECONDS = 3;
    private static final Integer STUDIES = Integer.getInteger("studies");

    /** The first two have a branch that only its least violation shows to be infeasible. */
    private static final String USUAL_SEEDS = "124,149,3,12";

    private record Ending(RandomStudy study, Result result, int fallbacks, double seconds) {
        boolean isFaulty() {
            return result.status() == Status.FAILED || result.status() == Status.INVALID;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%s: %s in %.1f s, with %d fallbacks", study, result.status(), seconds, fallbacks);
        }
    }

    private static Ending run(RandomStudy study) {
        List<Solvers> used = new ArrayList<>();
        long startNanos = System.nanoTime();
        Result result = new Studies(Requests.NO_DATA, timeLimit -> {
                    used.add(LocalSolvers.standard(Duration.ofMinutes(1), Workers.SERIAL));
                    return used.get(used.size() - 1);
                })
                .run(study.request().set("Settings.timeout_seconds", SECONDS).build(), new Messages(), stage -> {});
        Ending ending = new Ending(
                study,
                // A thousand results would fill the heap.
                new Result(
                        result.status(), Value.Members.NONE, Value.Members.NONE, result.messages(Message.Level.ERROR)),
                used.stream().mapToInt(Solvers::fallbacks).sum(),
                (System.nanoTime() - startNanos) / 1e9);
        System.out.println(ending + (ending.isFaulty() ? " " + ending.result.messages() : ""));
        return ending;
    }

    @Test
    void eachIsAnsweredAndFewerThanOneInAHundredNeedTheFallback() {
        List<RandomStudy> studies = (STUDIES == null
                        ? Stream.of(System.getProperty("seeds", USUAL_SEEDS).split(",", -1))
                                .map(Integer::valueOf)
                        : IntStream.range(0, STUDIES).boxed())
                .map(RandomStudy::new)
                .toList();
        List<Ending> endings;
        try (Workers workers = new Workers(2)) {
            endings = workers.map(studies.size(), index -> run(studies.get(index)));
        }

        assertThat(endings).noneMatch(Ending::isFaulty);
        assertThat(endings.stream().filter(ending -> ending.fallbacks > 0))
                .hasSizeLessThan((int) Math.ceil(studies.size() / 100.0));
    }
}
