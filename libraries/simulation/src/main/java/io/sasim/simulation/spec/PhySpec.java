package io.sasim.simulation.spec;

import io.sasim.protocol.RateRange;
import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.SasAddress;

/**
 * One phy of an expander.
 *
 * @param sata whether it has an STP/SATA bridge
 * @param portSelector whether it can send the SATA port selection signal
 * @param disabled whether it powers on disabled
 * @param virtualAddress the enclosure device behind a virtual phy, else {@link SasAddress#NONE}
 * @param rates the hardware's range
 */
public record PhySpec(
        RoutingAttribute routing,
        boolean sata,
        boolean portSelector,
        boolean vacant,
        boolean disabled,
        SasAddress virtualAddress,
        RateRange rates,
        SasAddress stpAddress) {
    public boolean virtual() {
        return !virtualAddress.isNone();
    }
}
