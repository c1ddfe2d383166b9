package io.sasim.drive;

import io.sasim.protocol.Ticks;
import io.sasim.simulation.device.Timer;
import io.sasim.simulation.device.Unit;

/** Keeps one phy of a drive silent from power-on until the spindle is up to speed. */
final class SpinUp {
    private final Unit unit;
    private final Disk disk;
    private final Runnable startPhy;
    private final Timer timer;

    SpinUp(Unit unit, Disk disk, Runnable startPhy) {
        this.unit = unit;
        this.disk = disk;
        this.startPhy = startPhy;
        this.timer = unit.timer(startPhy);
    }

    void begin() {
        long left = disk.spinUpTicksLeft();
        if (left > 0) {
            unit.note(unit.index(), "power", "spinning up for " + Ticks.format(left));
            timer.start(Timer.Kind.WAKE, left);
        } else {
            timer.stop();
            startPhy.run();
        }
    }

    /** Moves the end of a spin-up that is under way, after the drive's faults have changed. */
    void retime() {
        if (timer.running()) {
            begin();
        }
    }

    /** The name of the phy's state, or that of the wait before it. */
    String stateOr(String phyState) {
        return timer.running() ? "SpinningUp" : phyState;
    }
}
