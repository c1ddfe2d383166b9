package io.sasim.management.faults;

import io.sasim.simulation.bus.Answer;
import org.jspecify.annotations.Nullable;

/** Something wrong with an expander's SMP replies. {@link Interference} asks it about each request in its scope. */
sealed interface SmpDefect extends Defect
        permits SmpSilent,
                SmpBusy,
                SmpFailed,
                SmpLate,
                SmpShort,
                SmpOverwrite,
                StaleReset,
                StaleVacant,
                PhantomAddress,
                ReversedFis {
    /** What answers in the expander's place, so that the function is not performed; or null. */
    default @Nullable Answer instead(SmpExchange exchange) {
        return null;
    }

    /** The frame that the initiator gets: the same array if nothing is wrong with it, or null if it is lost. */
    default byte @Nullable [] alter(SmpExchange exchange, byte[] response) {
        return response;
    }

    /** How long a client waits for the reply, in wall time. */
    default long delayMillis() {
        return 0;
    }
}
