package io.sasim.phy.sp;

import io.sasim.phy.HostPhy;
import io.sasim.simulation.spec.SelectorRules;

/** The states of the SP (phy layer) state machine. */
enum SpState {
    /** Not a state of the standard: the phy has no power. */
    POWERED_OFF(HostPhy.POWERED_OFF),
    OOB_COMINIT("SP0:OOB_COMINIT"),
    OOB_AWAIT_COMX("SP1:OOB_AwaitCOMX"),
    OOB_NO_COMSAS_TIMEOUT("SP2:OOB_NoCOMSASTimeout"),
    OOB_AWAIT_COMINIT_SENT("SP3:OOB_AwaitCOMINITSent"),
    OOB_COMSAS("SP4:OOB_COMSAS"),
    OOB_AWAIT_COMSAS_SENT("SP5:OOB_AwaitCOMSAS_Sent"),
    OOB_AWAIT_NO_COMSAS("SP6:OOB_AwaitNoCOMSAS"),
    OOB_AWAIT_COMSAS("SP7:OOB_AwaitCOMSAS"),
    SAS_START("SP8:SAS_Start"),
    SAS_RATE_NOT_SUPPORTED("SP9:SAS_RateNotSupported"),
    SAS_AWAIT_ALIGN("SP10:SAS_AwaitALIGN"),
    SAS_AWAIT_ALIGN1("SP11:SAS_AwaitALIGN1"),
    SAS_AWAIT_SNW("SP12:SAS_AwaitSNW"),
    SAS_PASS("SP13:SAS_Pass"),
    SAS_FAIL("SP14:SAS_Fail"),
    SAS_PHY_READY("SP15:SAS_PHY_Ready"),
    SATA_COMWAKE("SP16:SATA_COMWAKE"),
    SATA_AWAIT_COMWAKE("SP17:SATA_AwaitCOMWAKE"),
    SATA_AWAIT_NO_COMWAKE("SP18:SATA_AwaitNoCOMWAKE"),
    SATA_AWAIT_ALIGN("SP19:SATA_AwaitALIGN"),
    SATA_ADJUST_SPEED("SP20:SATA_AdjustSpeed"),
    SATA_TRANSMIT_ALIGN("SP21:SATA_TransmitALIGN"),
    SATA_PHY_READY("SP22:SATA_PHY_Ready"),
    SATA_PM_PARTIAL("SP23:SATA_PM_Partial"),
    SATA_PM_SLUMBER("SP24:SATA_PM_Slumber"),
    SATA_SPSS_PENDING("SP25:SATA_SPSS_Pending"),
    SATA_SPINUP_HOLD("SP26:SATA_SpinupHold");

    private final String label;

    SpState(String label) {
        this.label = label;
    }

    boolean within(SpState first, SpState last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }

    /** Whether a COMINIT from the peer sends this state back to SP0. */
    boolean endsOnCominit() {
        return this == OOB_AWAIT_NO_COMSAS
                || within(SAS_START, SAS_PHY_READY)
                || within(SATA_AWAIT_COMWAKE, SATA_PM_SLUMBER)
                || this == SATA_SPINUP_HOLD;
    }

    String label(SelectorRules rules) {
        if (rules == SelectorRules.PUBLISHED && this == SATA_SPSS_PENDING) {
            return "SP25:SATA_PortSel";
        }
        return rules == SelectorRules.PUBLISHED && this == OOB_AWAIT_COMINIT_SENT ? "SP3:OOB_AwaitCOMINIT_Sent" : label;
    }
}
