package io.sasim.management.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of the trace to read. With no {@code at} and no {@code bay}, those of the whole fabric.
 *
 * @param at ends and devices
 * @param bay a drive, selector or end: every end that cables and selectors join to it
 * @param sinceNs the first time to include
 * @param untilNs the last
 */
public record TraceQuery(List<String> at, @Nullable String bay, long sinceNs, long untilNs) {
    public static final TraceQuery ALL = new TraceQuery(List.of(), null, 0, Long.MAX_VALUE);

    public static TraceQuery at(String endOrDevice, long sinceNs) {
        return new TraceQuery(List.of(endOrDevice), null, sinceNs, Long.MAX_VALUE);
    }

    public static TraceQuery bay(String driveOrEnd, long sinceNs) {
        return new TraceQuery(List.of(), driveOrEnd, sinceNs, Long.MAX_VALUE);
    }
}
