package io.sasim.management.faults;

import io.sasim.simulation.bus.DriveFaults;

/** A drive works, but predicts its own failure. */
record SmartFailure() implements DriveDefect {
    @Override
    public FaultType type() {
        return FaultType.SMART_FAILURE;
    }

    @Override
    public DriveFaults symptoms() {
        return DriveFaults.ofFailingSmart();
    }
}
