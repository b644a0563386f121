package dev.dervish.standalone;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Destroyed;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Stops the embedded broker last. Quarkus's exit handler would miss a SIGTERM. */
@Singleton
class BrokerStop {
    void stop(@Observes @Destroyed(ApplicationScoped.class) Object ended) {
        Serve.broker.ifPresent(EmbeddedBroker::close);
    }
}
