package io.sasim.client;

import java.util.List;

/**
 * What has changed in a fabric since the last one of these. The first of a connection names every part.
 *
 * @param changed empty if only the clock has moved
 */
public record Change(List<Part> changed, Clock.Status clock) {
    /** Something to read again. */
    public enum Part {
        TOPOLOGY,
        STATE,
        REQUESTS
    }
}
