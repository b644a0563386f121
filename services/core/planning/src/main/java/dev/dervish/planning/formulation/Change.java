package dev.dervish.planning.formulation;

/** Another value for an input. */
public record Change(String path, double value) {}
