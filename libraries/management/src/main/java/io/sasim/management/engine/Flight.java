package io.sasim.management.engine;

import io.sasim.simulation.bus.Operation;

/** An event on its way to a port. */
record Flight(long time, Operation.Arrival arrival) {}
