package dev.dervish.ingestion.web;

import dev.dervish.study.Messages;

/** An outside service gave no usable answer. The message completes a sentence that begins with the service's name. */
public final class ServiceFault extends Exception {
    /** Whose fault it is. */
    public enum Cause {
        /** The service understood the question and has no answer to it. */
        REFUSED,
        /** The key or the settings. */
        SETTINGS,
        /** It is down, busy or over its limit, and may answer later. */
        PASSING
    }

    private final Cause kind;
    private final String remedy;

    ServiceFault(Cause kind, String problem, String remedy) {
        super(problem);
        this.kind = kind;
        this.remedy = remedy;
    }

    public Cause kind() {
        return kind;
    }

    /** Says what went wrong with which service, and what can be done with it and without it. */
    public void report(String service, String path, String offline, Messages messages) {
        messages.error(path, service + " " + getMessage(), remedy + ". Without the service, " + offline);
    }
}
