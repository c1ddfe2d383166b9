package io.sasim.client;

/** The operations of PHY CONTROL. */
public enum PhyOperation {
    NOP,
    LINK_RESET,
    HARD_RESET,
    DISABLE,
    CLEAR_ERROR_LOG,
    CLEAR_AFFILIATION,
    TRANSMIT_SATA_PORT_SELECTION_SIGNAL,
    CLEAR_STP_I_T_NEXUS_LOSS,
    SET_ATTACHED_DEVICE_NAME
}
