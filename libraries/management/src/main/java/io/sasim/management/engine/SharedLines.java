package io.sasim.management.engine;

import io.sasim.simulation.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * Lets trace lines that differ only in their time be one object. A large fabric keeps millions of lines of a few
 * thousand kinds, and would otherwise spend most of its memory, and much of its time, on them.
 */
final class SharedLines {
    private static final int FEWEST_ENDS = 256;
    private static final int PLACE_BITS = 13;

    /** By hash. A line takes the place of whichever was there, so no variety of lines makes this grow. */
    private final @Nullable TraceLine[] latest;

    SharedLines(int ends) {
        latest = new TraceLine[ends < FEWEST_ENDS ? 0 : 1 << PLACE_BITS];
    }

    /** A line that is equal to this one but for its time. */
    TraceLine share(TraceLine line) {
        if (latest.length == 0) {
            return line;
        }
        TraceLine timeless = line.at(0);
        int place = (timeless.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - PLACE_BITS);
        TraceLine known = latest[place];
        if (known != null && known.equals(timeless)) {
            return known;
        }
        latest[place] = timeless;
        return timeless;
    }
}
