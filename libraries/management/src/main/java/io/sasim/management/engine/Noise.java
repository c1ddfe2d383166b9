package io.sasim.management.engine;

import io.sasim.protocol.Ticks;
import io.sasim.simulation.cable.CableEvent;

/**
 * Damage to what one end receives. It goes on in the background: it happens as time passes, but does not keep a fabric
 * from settling. Whoever installs it saves it in checkpoints, and installs it again.
 */
public interface Noise {
    /** When the next damage arrives, or {@link Ticks#NEVER}. */
    long nextAt();

    /** The damage that arrives at {@link #nextAt}, which then moves to a later time. */
    CableEvent take();

    /** From {@code time} on, the end receives this stream. */
    void streamChanged(long time, CableEvent.Stream stream);
}
