package dev.dervish.formats.meter;

import dev.dervish.study.Messages;

/** Why a file cannot be read. It never leaves this package: {@link Context#attempt} makes it a message. */
final class Refusal extends RuntimeException {
    private final String problem;
    private final String advice;

    Refusal(String problem, String advice) {
        super(problem, null, false, false);
        this.problem = problem;
        this.advice = advice;
    }

    static Refusal ofCell(String cell, int line, String problem, String advice) {
        return new Refusal(Context.quoted(cell) + " on line " + line + " " + problem, advice);
    }

    void report(String name, Messages messages) {
        messages.error(name, problem, advice);
    }
}
