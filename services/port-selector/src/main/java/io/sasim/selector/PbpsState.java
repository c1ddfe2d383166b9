package io.sasim.selector;

import io.sasim.phy.HostPhy;
import io.sasim.simulation.spec.SelectorSpec;

/** The states of the protocol-based port selection state machine (Port Selector 0.75, 3.1.2). */
enum PbpsState {
    /** Not a state of the standard: the selector has no power. */
    POWERED_OFF(HostPhy.POWERED_OFF),
    RESET("PBPS1:Reset"),
    NO_ACTIVE_HOST_PORT("PBPS2:NoActiveHostPort"),
    SELECT_HOST_PORT_A("PBPS3:SelectHostPortA"),
    HOST_PORT_A_ACTIVE("PBPS4:HostPortA_Active"),
    SELECT_HOST_PORT_B("PBPS5:SelectHostPortB"),
    HOST_PORT_B_ACTIVE("PBPS6:HostPortB_Active");

    final String label;

    PbpsState(String label) {
        this.label = label;
    }

    static PbpsState selecting(int port) {
        return port == SelectorSpec.PORT_A ? SELECT_HOST_PORT_A : SELECT_HOST_PORT_B;
    }

    boolean isActive(int port) {
        return this == (port == SelectorSpec.PORT_A ? HOST_PORT_A_ACTIVE : HOST_PORT_B_ACTIVE);
    }
}
