package io.sasim.topology.capture;

import io.sasim.topology.TopologyLimits;

/**
 * How much one import may read and make.
 *
 * @param maxBytes the size of all its files together
 * @param maxRuns runs of the tools in them
 */
public record CaptureLimits(int maxBytes, int maxRuns, TopologyLimits topology) {
    public static final CaptureLimits DEFAULT = new CaptureLimits(16 << 20, 4096, TopologyLimits.DEFAULT);
}
