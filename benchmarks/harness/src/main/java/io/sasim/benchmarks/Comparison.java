package io.sasim.benchmarks;

/** The median times of one operation of sasim and one of the baseline. */
record Comparison(double sasimNs, double baselineNs) {}
