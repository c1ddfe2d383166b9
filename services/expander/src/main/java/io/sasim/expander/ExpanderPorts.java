package io.sasim.expander;

import io.sasim.protocol.Identify;
import io.sasim.protocol.PortProtocols;
import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.SasAddress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expander's phys, grouped into ports by the address that each has received in IDENTIFY. */
final class ExpanderPorts {
    private final List<ExpanderPhy> phys;
    private @Nullable Grouping grouping;

    /** Made when it is first needed after a link has changed, so that a connection costs one look-up. */
    private static final class Grouping {
        final AddressIndex<ExpanderPhy> lanes = new AddressIndex<>();
        final Map<SasAddress, ExpanderPhy> bridges = new HashMap<>();
        final List<ExpanderPhy> listeners = new ArrayList<>();
        final List<ExpanderPhy> subtractive = new ArrayList<>();
        boolean initiator;

        void add(ExpanderPhy phy) {
            if (phy.hasBridge()) {
                bridges.putIfAbsent(phy.spec().stpAddress(), phy);
            }
            Identify peer = phy.attached();
            if (peer == null) {
                return;
            }
            boolean listens = phy.leadsToExpander() || !peer.initiator().equals(PortProtocols.NONE);
            initiator |= listens && !phy.leadsToExpander();
            if (listens && lanes.get(peer.sasAddress()).isEmpty()) {
                listeners.add(phy);
            }
            lanes.add(peer.sasAddress(), phy);
            if (phy.leadsToExpander()
                    && phy.spec().routing() == RoutingAttribute.SUBTRACTIVE
                    && (subtractive.isEmpty()
                            || subtractive.get(0).attachedAddress().equals(peer.sasAddress()))) {
                subtractive.add(phy);
            }
        }
    }

    ExpanderPorts(List<ExpanderPhy> phys) {
        this.phys = List.copyOf(phys);
    }

    List<ExpanderPhy> phys() {
        return phys;
    }

    ExpanderPhy phy(int number) {
        return phys.get(number);
    }

    void linksChanged() {
        grouping = null;
    }

    /** The phys of the port that is attached to this address, in rising order. */
    List<ExpanderPhy> lanes(SasAddress attached) {
        return grouping().lanes.get(attached);
    }

    /** Adds those of {@link #lanes} that are table phys. */
    void addTableLanes(SasAddress attached, BitSet numbers) {
        for (ExpanderPhy lane : lanes(attached)) {
            if (lane.spec().routing() == RoutingAttribute.TABLE) {
                numbers.set(lane.number());
            }
        }
    }

    /** The phy whose STP/SATA bridge has this address, whether or not it has a drive. */
    @Nullable
    ExpanderPhy bridge(SasAddress stpAddress) {
        return grouping().bridges.get(stpAddress);
    }

    /** The first phy of each port that leads to an expander or an initiator. */
    List<ExpanderPhy> broadcastListeners() {
        return grouping().listeners;
    }

    /** Whether an end device with an initiator port is attached. */
    boolean leadToInitiator() {
        return grouping().initiator;
    }

    /** The subtractive port, if it leads to an expander. Of several, which is illegal, it is the lowest phy's. */
    List<ExpanderPhy> subtractiveLanes() {
        return grouping().subtractive;
    }

    /** The addresses that DISCOVER shows on phys with a link, each once, in the order of the phys. */
    List<SasAddress> attachedAddresses() {
        return phys.stream()
                .map(phy -> phy.hasSataLink() ? phy.spec().stpAddress() : phy.attachedAddress())
                .filter(address -> !address.isNone())
                .distinct()
                .toList();
    }

    private Grouping grouping() {
        if (grouping == null) {
            grouping = new Grouping();
            phys.forEach(grouping::add);
        }
        return grouping;
    }
}
