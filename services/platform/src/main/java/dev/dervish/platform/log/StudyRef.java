package dev.dervish.platform.log;

import dev.dervish.platform.Traces;

/** Which study, whose, and in which trace. */
public record StudyRef(String id, String tenant, String traceparent) {
    public StudyRef inCurrentTrace() {
        return new StudyRef(id, tenant, Traces.current());
    }
}
