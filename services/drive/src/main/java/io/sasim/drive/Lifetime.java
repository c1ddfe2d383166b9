package io.sasim.drive;

import io.sasim.protocol.Ticks;
import io.sasim.simulation.device.Bench;
import io.sasim.simulation.state.StateCodec;

/** How often and how long, in virtual time, a drive has had power. */
final class Lifetime {
    static final long MINUTE = 60 * Ticks.SECOND;
    static final long HOUR = 60 * MINUTE;

    private final Bench bench;
    private int powerCycles;
    private long earlierTicks;
    private long poweredAt;

    Lifetime(Bench bench) {
        this.bench = bench;
    }

    void powerOn() {
        powerCycles++;
        poweredAt = bench.now();
    }

    void powerOff() {
        earlierTicks = poweredTicks();
    }

    int powerCycles() {
        return powerCycles;
    }

    /** The total so far. Ask only while the drive has power. */
    long poweredTicks() {
        return earlierTicks + ticksSincePowerOn();
    }

    long ticksSincePowerOn() {
        return bench.now() - poweredAt;
    }

    void transfer(StateCodec codec) {
        powerCycles = codec.number(powerCycles);
        earlierTicks = codec.number(earlierTicks);
        poweredAt = codec.number(poweredAt);
    }
}
