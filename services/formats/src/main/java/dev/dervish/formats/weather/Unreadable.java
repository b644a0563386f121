package dev.dervish.formats.weather;

import dev.dervish.study.Messages;

/** Ends the reading of a file, with what to tell its user. */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String advice;

    Unreadable(String problem, String advice) {
        super(problem);
        this.problem = problem;
        this.advice = advice;
    }

    void report(String name, Messages messages) {
        messages.error(name, problem, advice);
    }
}
