package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.operator.Leadership;
import dev.dervish.operator.Policy;
import dev.dervish.operator.Scaler;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** From 1 to 6 workers of 4 tasks each, and 300 s of calm. The test keeps the clock. */
class OperatorTest {
    private final KubernetesApi kubernetes = new KubernetesApi();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>(List.of(kubernetes));

    private Scaler operator(String name) {
        KubernetesClient client = kubernetes.client(name);
        Leadership leadership = new Leadership(client, KubernetesApi.WORKERS, name, Duration.ofSeconds(3));
        opened.push(client);
        opened.push(leadership);
        return new Scaler(client, KubernetesApi.WORKERS, new Policy.Bounds(1, 6, 4, Duration.ofMinutes(5)), leadership);
    }

    private Scaler leader() {
        Scaler first = operator("first");
        Api.eventually("it leads", () -> first.step(0, 0).isPresent());
        return first;
    }

    private int replicasAfter(Scaler scaler, int tasks, int second) {
        scaler.step(tasks, TimeUnit.SECONDS.toNanos(second));
        return kubernetes.replicas();
    }

    @AfterEach
    void itKeepsToTheChartsRole() throws Exception {
        for (AutoCloseable part : opened) {
            part.close();
        }
        assertThat(kubernetes.beyond(Chart.render().one("Role", "operator"))).isEmpty();
    }

    @Test
    void itScalesUpAtOnceAndDownByOneAfterACalm() {
        Scaler scaler = leader();
        assertThat(replicasAfter(scaler, 9, 1)).isEqualTo(3);
        assertThat(replicasAfter(scaler, 500, 2)).isEqualTo(6);
        assertThat(Stream.of(301, 302, 361, 362)
                        .map(second -> replicasAfter(scaler, 0, second))
                        .toList())
                .containsExactly(6, 5, 5, 4);
        assertThat(replicasAfter(scaler, 16, 400)).as("all are needed again").isEqualTo(4);
        assertThat(Stream.of(699, 700, 760, 820, 880, 9000)
                        .map(second -> replicasAfter(scaler, 0, second))
                        .toList())
                .containsExactly(4, 3, 2, 1, 1, 1);
    }

    @Test
    void aChangeMadeMeanwhileIsNotOverwritten() {
        Scaler scaler = leader();
        kubernetes.meanwhile.set(() -> kubernetes
                .own
                .apps()
                .deployments()
                .withName(KubernetesApi.WORKERS)
                .edit(deployment ->
                        deployment.edit().editSpec().withReplicas(5).endSpec().build()));
        assertThat(scaler.step(8, 1)).isEmpty();
        assertThat(kubernetes.replicas()).isEqualTo(5);
        assertThat(replicasAfter(scaler, 24, 2)).isEqualTo(6);
    }

    @Test
    void oneThatLosesItsLeaseStopsAndAnotherTakesOver() {
        Scaler first = leader();
        Scaler second = operator("second");
        assertThat(replicasAfter(second, 24, 1)).isEqualTo(1);
        kubernetes.cutOff.add("first");
        Api.eventually("the second leads", () -> second.step(8, 0).isPresent());
        kubernetes.cutOff.clear();
        assertThat(replicasAfter(first, 24, 2)).isEqualTo(2);
        kubernetes.cutOff.add("second");
        Api.eventually("the first leads again", () -> first.step(24, 0).isPresent());
        assertThat(kubernetes.replicas()).isEqualTo(6);
    }
}
