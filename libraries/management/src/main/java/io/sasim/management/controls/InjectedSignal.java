package io.sasim.management.controls;

import io.sasim.simulation.cable.CableEvent;

/** An OOB signal, and how long after the request it starts. */
public record InjectedSignal(long afterTicks, CableEvent.Oob oob) {}
