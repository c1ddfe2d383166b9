package io.sasim.protocol.smp;

import java.util.Arrays;
import java.util.Optional;

/** The PHY OPERATION of PHY CONTROL. */
public enum PhyOperation {
    NOP(0x00),
    LINK_RESET(0x01),
    HARD_RESET(0x02),
    DISABLE(0x03),
    CLEAR_ERROR_LOG(0x05),
    CLEAR_AFFILIATION(0x06),
    /** 03-273r1, table 162. */
    TRANSMIT_SATA_PORT_SELECTION_SIGNAL(0x07),
    CLEAR_STP_I_T_NEXUS_LOSS(0x08),
    SET_ATTACHED_DEVICE_NAME(0x09);

    private final int code;

    PhyOperation(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public boolean inSas11() {
        return code <= TRANSMIT_SATA_PORT_SELECTION_SIGNAL.code;
    }

    public static Optional<PhyOperation> ofCode(int code) {
        return Arrays.stream(values())
                .filter(operation -> operation.code == code)
                .findFirst();
    }
}
