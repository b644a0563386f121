package dev.dervish.study.result;

/** How a study ended. */
public enum Status {
    /** The plan is proven to be within the request's tolerance. */
    OPTIMAL("optimal"),
    /** The plan is audited, but the search stopped closing its gap before the tolerance. */
    FEASIBLE("feasible"),
    /** The plan is audited and is the best found before the time limit. */
    TIMED_OUT("timed-out"),
    INFEASIBLE("infeasible"),
    UNBOUNDED("unbounded"),
    /** The request has faults. */
    INVALID("invalid"),
    /** Dervish is at fault. */
    FAILED("error"),
    /** Its owner stopped it. */
    CANCELLED("cancelled");

    private final String word;

    Status(String word) {
        this.word = word;
    }

    /** The status as a result spells it. */
    public String word() {
        return word;
    }

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE || this == TIMED_OUT;
    }
}
