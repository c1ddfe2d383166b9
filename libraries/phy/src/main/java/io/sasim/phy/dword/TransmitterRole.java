package io.sasim.phy.dword;

import io.sasim.simulation.spec.Technology;

/** Whose transmitter a capture shows. Outside a connection the two expander roles send the same. */
public enum TransmitterRole {
    SAS_INITIATOR,
    SAS_TARGET,
    /** An expander phy that forwards the initiator's dwords. */
    EXPANDER_TO_TARGET,
    /** An expander phy that forwards the target's dwords. */
    EXPANDER_TO_INITIATOR,
    /** The SATA host port of an STP/SATA bridge. */
    SATA_BRIDGE,
    SATA_HOST,
    SATA_DEVICE;

    Technology link() {
        return this == SATA_BRIDGE || this == SATA_HOST || this == SATA_DEVICE ? Technology.SATA : Technology.SAS;
    }

    boolean towardsTarget() {
        return this != SAS_TARGET && this != EXPANDER_TO_INITIATOR && this != SATA_DEVICE;
    }

    boolean expander() {
        return this == EXPANDER_TO_TARGET || this == EXPANDER_TO_INITIATOR;
    }
}
