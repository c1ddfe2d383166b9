package io.sasim.expander;

import io.sasim.protocol.SasAddress;

/** The initiator that sent an SMP request, and the phy by which the request came in. */
record Requester(SasAddress address, ExpanderPhy phy) {
    boolean uses(ExpanderPhy other) {
        return phy.number() == other.number();
    }
}
