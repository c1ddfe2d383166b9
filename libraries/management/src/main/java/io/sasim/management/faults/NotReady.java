package io.sasim.management.faults;

import io.sasim.simulation.bus.DriveFaults;

/** A drive's link is up and it says what it is, but it refuses to work. */
record NotReady() implements DriveDefect {
    @Override
    public FaultType type() {
        return FaultType.NOT_READY;
    }

    @Override
    public DriveFaults symptoms() {
        return DriveFaults.ofNotReady();
    }
}
