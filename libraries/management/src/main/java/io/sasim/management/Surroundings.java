package io.sasim.management;

import io.sasim.simulation.bus.Bus;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;

/**
 * What the fabrics of one process share.
 *
 * @param wallNanos the wall clock, for fabrics in {@code realtime} mode
 * @param busRounds counts the rounds that cross the bus
 */
public record Surroundings(Bus bus, FabricLimits limits, LongSupplier wallNanos, LongAdder busRounds) {
    public static Surroundings of(Bus bus) {
        return new Surroundings(bus, FabricLimits.DEFAULT, System::nanoTime, new LongAdder());
    }
}
