package io.sasim.phy.sata;

import io.sasim.phy.HostPhy;

/** The states of the SATA Device Phy Initialization state machine. */
enum DpState {
    /** Not a state of the standard: the phy has no power, or the drive is still spinning up. */
    POWERED_OFF(HostPhy.POWERED_OFF),
    RESET("DP1:DR_Reset"),
    COMINIT("DP2:DR_COMINIT"),
    AWAIT_COMWAKE("DP3:DR_AwaitCOMWAKE"),
    AWAIT_NO_COMWAKE("DP3B:DR_AwaitNoCOMWAKE"),
    CALIBRATE("DP4:DR_Calibrate"),
    COMWAKE("DP5:DR_COMWAKE"),
    SEND_ALIGN("DP6:DR_SendAlign"),
    READY("DP7:DR_Ready"),
    PARTIAL("DP8:DR_Partial"),
    SLUMBER("DP9:DR_Slumber"),
    REDUCE_SPEED("DP10:DR_ReduceSpeed"),
    ERROR("DP11:DR_Error");

    final String label;

    DpState(String label) {
        this.label = label;
    }
}
