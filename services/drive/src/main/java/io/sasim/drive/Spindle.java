package io.sasim.drive;

import io.sasim.protocol.Ticks;
import io.sasim.protocol.scsi.PowerCondition;
import io.sasim.simulation.device.Bench;
import io.sasim.simulation.state.StateCodec;

/** A drive's power condition. The standby timer is read off the clock when asked, so it never wakes the fabric. */
final class Spindle {
    private final Bench bench;
    private PowerCondition condition = PowerCondition.STOPPED;
    private int starts;
    private long standbyTicks;
    private long standbyAt = Ticks.NEVER;

    Spindle(Bench bench) {
        this.bench = bench;
    }

    void powerOn() {
        condition = PowerCondition.ACTIVE;
        starts++;
        standbyTicks = 0;
        standbyAt = Ticks.NEVER;
    }

    PowerCondition condition() {
        return bench.now() >= standbyAt ? PowerCondition.STANDBY : condition;
    }

    int starts() {
        return starts;
    }

    /** Also starts the standby timer again, if there is one. */
    void enter(PowerCondition next) {
        long nextStandbyAt = standbyTicks > 0 && spins(next) ? bench.now() + standbyTicks : Ticks.NEVER;
        if (next != condition || nextStandbyAt != standbyAt) {
            if (spins(next) && !spins(condition())) {
                starts++;
            }
            condition = next;
            standbyAt = nextStandbyAt;
            bench.markChanged();
        }
    }

    /** Sets how long after the next {@link #enter} the drive goes to standby by itself. Zero means never. */
    void standByAfter(long ticks) {
        if (ticks != standbyTicks) {
            standbyTicks = ticks;
            bench.markChanged();
        }
    }

    private static boolean spins(PowerCondition condition) {
        return condition == PowerCondition.ACTIVE || condition == PowerCondition.IDLE;
    }

    void transfer(StateCodec codec) {
        condition = codec.value(PowerCondition.class, condition);
        starts = codec.number(starts);
        standbyTicks = codec.number(standbyTicks);
        standbyAt = codec.number(standbyAt);
    }
}
