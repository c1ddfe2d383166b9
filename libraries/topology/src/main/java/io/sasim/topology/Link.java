package io.sasim.topology;

/** One cable of one lane. */
public record Link(End a, End b) {}
