package io.sasim.simulation.spec;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;

/** A host adapter. {@code resetSpeedNegotiation} is TP 029's RSN, and applies to a SATA host. */
public record InitiatorSpec(
        String name, Technology type, int phys, SasAddress sasAddress, LinkRate maxRate, boolean resetSpeedNegotiation)
        implements DeviceSpec {
    @Override
    public DeviceKind kind() {
        return DeviceKind.INITIATOR;
    }

    @Override
    public int ports() {
        return phys;
    }
}
