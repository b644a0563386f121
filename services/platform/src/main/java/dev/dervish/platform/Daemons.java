package dev.dervish.platform;

import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StageRunner;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Starts and stops a service's loops, and reports their health. */
@Singleton
public class Daemons {
    private final List<Daemon> all;

    Daemons(@All List<Daemon> declared, @All List<Stage> stages, Kafka kafka, Traces traces, MeterRegistry metrics) {
        all = Stream.concat(
                        declared.stream(), stages.stream().map(stage -> new StageRunner(stage, kafka, traces, metrics)))
                .toList();
    }

    void start(@Observes StartupEvent started) {
        all.forEach(Daemon::start);
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        all.forEach(Daemon::askToStop);
        for (Daemon daemon : all) {
            daemon.awaitStop();
        }
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    @Readiness
    HealthCheck readiness() {
        return () -> check("caught up", Daemon::ready);
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    @Liveness
    HealthCheck liveness() {
        return () -> check("running", Daemon::alive);
    }

    private HealthCheckResponse check(String name, Predicate<Daemon> well) {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named(name).status(all.stream().allMatch(well));
        all.forEach(daemon -> response.withData(daemon.name(), well.test(daemon)));
        return response.build();
    }
}
