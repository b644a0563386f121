package dev.dervish.operator;

import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderCallbacks;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderElectionConfigBuilder;
import io.fabric8.kubernetes.client.extended.leaderelection.resourcelock.LeaseLock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One operator's bid for the Lease. It bids again whenever it has lost. */
public final class Leadership implements AutoCloseable {
    private final KubernetesClient client;
    private final String name;
    private final String identity;
    private final Duration lease;
    private CompletableFuture<?> bid = CompletableFuture.completedFuture(true);
    private volatile boolean leading;

    public Leadership(KubernetesClient client, String name, String identity, Duration lease) {
        this.client = client;
        this.name = name;
        this.identity = identity;
        this.lease = lease;
    }

    public boolean leads() {
        if (bid.isDone()) {
            leading = false;
            bid = client.leaderElector()
                    .withConfig(new LeaderElectionConfigBuilder()
                            .withName(name)
                            .withLock(new LeaseLock(client.getNamespace(), name, identity))
                            .withLeaseDuration(lease)
                            .withRenewDeadline(lease.multipliedBy(2).dividedBy(3))
                            .withRetryPeriod(lease.dividedBy(6))
                            .withReleaseOnCancel(true)
                            .withLeaderCallbacks(
                                    new LeaderCallbacks(() -> leading = true, () -> leading = false, leader -> {}))
                            .build())
                    .build()
                    .start();
        }
        return leading;
    }

    /** Hands the Lease on at once. */
    @Override
    public void close() {
        bid.cancel(true);
    }
}
