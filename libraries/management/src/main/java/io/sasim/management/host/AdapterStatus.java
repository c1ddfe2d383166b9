package io.sasim.management.host;

import io.sasim.protocol.NegotiatedRate;
import io.sasim.simulation.spec.InitiatorSpec;
import java.util.List;

/** What a driver reads from the registers of its own adapter. */
public record AdapterStatus(InitiatorSpec spec, List<Phy> phys) {
    /** One phy. {@code errors} are the four counts of REPORT PHY ERROR LOG, in its order. */
    public record Phy(NegotiatedRate rate, List<Long> errors) {}
}
