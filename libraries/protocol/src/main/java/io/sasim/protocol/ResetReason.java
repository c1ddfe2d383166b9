package io.sasim.protocol;

/** Why a phy last ran a link reset: the REASON of IDENTIFY and DISCOVER, in the order of its codes. */
public enum ResetReason {
    UNKNOWN,
    POWER_ON,
    HARD_RESET,
    PHY_CONTROL,
    LOSS_OF_DWORD_SYNCHRONIZATION,
    MULTIPLEXING_ERROR,
    STP_I_T_NEXUS_LOSS,
    BREAK_TIMEOUT,
    PHY_TEST_FUNCTION_STOPPED,
    REDUCED_FUNCTIONALITY;

    private static final ResetReason[] BY_CODE = values();

    public int code() {
        return ordinal();
    }

    /** Reserved codes read as {@link #UNKNOWN}. */
    public static ResetReason ofCode(int code) {
        return code < BY_CODE.length ? BY_CODE[code] : UNKNOWN;
    }
}
