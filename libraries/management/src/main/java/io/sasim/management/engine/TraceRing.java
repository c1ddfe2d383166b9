package io.sasim.management.engine;

import io.sasim.simulation.state.StateCodec;
import io.sasim.simulation.trace.TraceLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The latest trace lines of one unit. Their times are kept apart, so that units can share the rest. */
public final class TraceRing {
    private static final int FIRST_LENGTH = 32;
    private static final long[] NO_TIMES = {};
    private static final TraceLine[] NO_LINES = {};

    private long[] times = NO_TIMES;
    private TraceLine[] lines = NO_LINES;
    private int first;
    private int size;
    private long dropped;
    private long lastDroppedAt;

    /** The line's own time does not count. */
    void add(long time, TraceLine line, int capacity) {
        if (size >= capacity) {
            lastDroppedAt = times[first];
            dropped++;
            first = place(1);
            size--;
        } else if (size == lines.length) {
            grow(Math.min(capacity, Math.max(FIRST_LENGTH, 2 * size)));
        }
        int last = place(size++);
        times[last] = time;
        lines[last] = line;
    }

    private int place(int age) {
        int place = first + age;
        return place < lines.length ? place : place - lines.length;
    }

    private void grow(int length) {
        long[] longerTimes = Arrays.copyOfRange(times, first, first + length);
        TraceLine[] longerLines = Arrays.copyOfRange(lines, first, first + length);
        System.arraycopy(times, 0, longerTimes, size - first, first);
        System.arraycopy(lines, 0, longerLines, size - first, first);
        times = longerTimes;
        lines = longerLines;
        first = 0;
    }

    /** Oldest first. */
    public List<TraceLine> lines() {
        List<TraceLine> kept = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            kept.add(lines[place(i)].at(times[place(i)]));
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
        size = codec.number(size);
        if (codec.loading()) {
            times = new long[size];
            lines = new TraceLine[size];
            first = 0;
        }
        long time = 0;
        for (int i = 0; i < size; i++) {
            int place = place(i);
            time += codec.number(times[place] - time);
            TraceLine line = codec.shared(TraceLine.class, codec.loading() ? null : lines[place].at(0));
            if (codec.loading()) {
                times[place] = time;
                lines[place] = line;
            }
        }
        dropped = codec.number(dropped);
        lastDroppedAt = codec.number(lastDroppedAt);
    }
}
