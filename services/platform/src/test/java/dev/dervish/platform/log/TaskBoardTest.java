package dev.dervish.platform.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.proto.v1.TaskClaimed;
import dev.dervish.proto.v1.TaskOffered;
import dev.dervish.proto.v1.WorkEvent;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TaskBoardTest {
    private static final long SECOND = 1_000_000_000L;

    private final TaskBoard board = new TaskBoard(Duration.ofSeconds(6));

    @BeforeEach
    void offer() {
        board.apply(event().setOffered(TaskOffered.getDefaultInstance()).build(), 0);
    }

    private static WorkEvent.Builder event() {
        return WorkEvent.newBuilder().setTaskId("task");
    }

    private TaskClaimed claim(String worker, long second) {
        TaskClaimed claim =
                board.free(second * SECOND).findFirst().orElseThrow().nextClaim(worker);
        board.apply(event().setClaimed(claim).build(), second * SECOND);
        return claim;
    }

    @Test
    void theFirstClaimWinsAndHeartbeatsKeepIt() {
        TaskClaimed first = claim("a", 0);
        board.apply(event().setClaimed(first.toBuilder().setWorker("b")).build(), 0);
        board.apply(event().setClaimed(first).build(), 5 * SECOND);
        assertThat(board.find("task").orElseThrow().claim.getWorker()).isEqualTo("a");
        assertThat(board.free(10 * SECOND)).isEmpty();
    }

    @Test
    void silenceIsALossAndHandingBackIsNot() {
        TaskClaimed silent = claim("a", 0);
        TaskClaimed second = claim("b", 7);
        board.apply(event().setClaimed(silent).build(), 8 * SECOND);
        board.apply(event().setReleased(second).build(), 8 * SECOND);
        assertThat(claim("c", 8))
                .extracting(TaskClaimed::getAttempt, TaskClaimed::getLosses)
                .containsExactly(3, 1);
    }

    @Test
    void aTaskThatIsNoLongerOfferedIsForgotten() {
        assertThat(board.free(TaskBoard.MEMORY.toNanos() + 1)).isEmpty();
    }
}
