package dev.dervish.operator;

import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v1.Scale;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.ScalableResource;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jboss.logging.Logger;

/** Sets a Deployment's replicas, while this operator leads. */
public final class Scaler {
    private static final Logger LOG = Logger.getLogger(Scaler.class);
    private static final int CONFLICT = 409;

    private final KubernetesClient client;
    private final String deployment;
    private final Policy.Bounds bounds;
    private final Leadership leadership;
    private Optional<Policy> policy = Optional.empty();

    public Scaler(KubernetesClient client, String deployment, Policy.Bounds bounds, Leadership leadership) {
        this.client = client;
        this.deployment = deployment;
        this.bounds = bounds;
        this.leadership = leadership;
    }

    /** Returns the replicas that now stand; none if it does not lead, or another changed them first. */
    public OptionalInt step(int openTasks, long nowNanos) {
        if (!leadership.leads()) {
            policy = Optional.empty();
            return OptionalInt.empty();
        }
        policy = policy.or(() -> Optional.of(new Policy(bounds, nowNanos)));
        ScalableResource<Deployment> workers = client.apps().deployments().withName(deployment);
        Scale scale = workers.scale();
        if (scale == null) {
            throw new KubernetesClientException(
                    "the namespace has no Deployment named " + deployment + "; check DERVISH_OPERATOR_DEPLOYMENT");
        }
        int present = Objects.requireNonNullElse(scale.getSpec().getReplicas(), 0);
        int wanted = policy.get().replicas(present, openTasks, nowNanos);
        if (wanted != present) {
            // The version that was read goes with it, so a change made meanwhile is never overwritten.
            scale.getSpec().setReplicas(wanted);
            try {
                workers.scale(scale);
            } catch (KubernetesClientException refused) {
                if (refused.getCode() != CONFLICT) {
                    throw refused;
                }
                return OptionalInt.empty();
            }
            LOG.infof("%s goes from %d to %d workers, for %d tasks", deployment, present, wanted, openTasks);
        }
        return OptionalInt.of(wanted);
    }
}
