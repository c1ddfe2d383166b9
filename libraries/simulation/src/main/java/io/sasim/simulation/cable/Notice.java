package io.sasim.simulation.cable;

import io.sasim.protocol.SasAddress;
import java.util.List;

/** What crosses a SAS link between steps, and takes no time. */
public sealed interface Notice {
    /** BROADCAST (CHANGE). */
    record BroadcastChange() implements Notice {}

    /**
     * What a self-configuring expander would learn by sending DISCOVER through this link, as a difference.
     *
     * @param fresh the sender has only now seen this link, and remembers nothing that was said on it
     * @param wanted the sender wants to hear what lies behind the receiver
     * @param broadcastsWanted there may be an initiator behind the sender
     * @param withdrawn expanders that the sender no longer reaches
     */
    record Routes(
            boolean fresh,
            boolean wanted,
            boolean broadcastsWanted,
            List<Inventory> reached,
            List<SasAddress> withdrawn)
            implements Notice {}

    /**
     * What is attached to one expander.
     *
     * @param path the expanders that passed this on, starting with the one that it describes
     */
    record Inventory(List<SasAddress> path, List<SasAddress> attached) {}

    /** A notice and the port by which it enters or leaves a device. */
    record AtPort(int port, Notice notice) {}
}
