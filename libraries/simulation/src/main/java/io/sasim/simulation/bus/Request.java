package io.sasim.simulation.bus;

import java.util.List;

/** The calls for one host of devices, which it runs in order. */
public record Request(int host, List<Call> calls) {}
