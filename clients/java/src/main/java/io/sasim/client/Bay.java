package io.sasim.client;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guide to the trace of one bay.
 *
 * @param cables from the hosts' side to the drive's, a selector's port A first
 * @param exchanges oldest first
 */
public record Bay(List<Cable> cables, List<Exchange> exchanges) {
    /**
     * A cable of the topology.
     *
     * @param up the end nearer the hosts
     * @param down absent for an empty phy
     */
    public record Cable(String up, @Nullable String down) {}

    /**
     * What followed from one cause, for {@link Trace#during}.
     *
     * @param at the end or device of its first line
     */
    public record Exchange(long startNs, long endNs, String at, String cause) {}
}
