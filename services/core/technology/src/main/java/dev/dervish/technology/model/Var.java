package dev.dervish.technology.model;

/** A decision, which is never negative. */
public record Var(int index) {}
