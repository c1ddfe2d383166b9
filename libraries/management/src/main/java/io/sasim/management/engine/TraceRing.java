package io.sasim.management.engine;

import io.sasim.simulation.state.StateCodec;
import io.sasim.simulation.trace.TraceLine;
import java.util.ArrayList;
import java.util.List;

/** The latest trace lines of one unit. */
public final class TraceRing {
    private static final TraceLine[] EMPTY = new TraceLine[0];

    private TraceLine[] lines = EMPTY;
    private int first;
    private int size;
    private long dropped;
    private long lastDroppedAt;

    void add(TraceLine line, int capacity) {
        if (size >= capacity) {
            lastDroppedAt = lines[first].time();
            dropped++;
            first = (first + 1) % lines.length;
            size--;
        } else if (size == lines.length) {
            lines = lines().toArray(new TraceLine[Math.min(capacity, Math.max(8, 2 * size))]);
            first = 0;
        }
        lines[(first + size++) % lines.length] = line;
    }

    /** Oldest first. */
    public List<TraceLine> lines() {
        List<TraceLine> kept = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            kept.add(lines[(first + i) % lines.length]);
        }
        return kept;
    }

    /** How many older lines have made room. */
    public long dropped() {
        return dropped;
    }

    public long lastDroppedAt() {
        return lastDroppedAt;
    }

    void transfer(StateCodec codec) {
        List<TraceLine> kept = lines();
        codec.items(TraceLine.class, kept);
        if (codec.loading()) {
            lines = kept.toArray(EMPTY);
            first = 0;
            size = lines.length;
        }
        dropped = codec.number(dropped);
        lastDroppedAt = codec.number(lastDroppedAt);
    }
}
