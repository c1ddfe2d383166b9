package io.sasim.phy.sata;

import io.sasim.phy.HostPhy;

/** The states of the SATA Host Phy Initialization state machine. */
enum HpState {
    /** Not a state of the standard: the phy has no power. */
    POWERED_OFF(HostPhy.POWERED_OFF),
    RESET("HP1:HR_Reset"),
    AWAIT_COMINIT("HP2:HR_AwaitCOMINIT"),
    AWAIT_NO_COMINIT("HP2B:HR_AwaitNoCOMINIT"),
    CALIBRATE("HP3:HR_Calibrate"),
    COMWAKE("HP4:HR_COMWAKE"),
    AWAIT_COMWAKE("HP5:HR_AwaitCOMWAKE"),
    AWAIT_NO_COMWAKE("HP5B:HR_AwaitNoCOMWAKE"),
    AWAIT_ALIGN("HP6:HR_AwaitAlign"),
    SEND_ALIGN("HP7:HR_SendAlign"),
    READY("HP8:HR_Ready"),
    PARTIAL("HP9:HR_Partial"),
    SLUMBER("HP10:HR_Slumber"),
    ADJUST_SPEED("HP11:HR_AdjustSpeed");

    final String label;

    HpState(String label) {
        this.label = label;
    }
}
