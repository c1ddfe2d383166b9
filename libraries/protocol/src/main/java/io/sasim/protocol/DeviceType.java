package io.sasim.protocol;

/** The DEVICE TYPE of IDENTIFY and DISCOVER, in the order of its codes. */
public enum DeviceType {
    NONE,
    END_DEVICE,
    EXPANDER,
    FANOUT_EXPANDER;

    private static final DeviceType[] BY_CODE = values();

    public int code() {
        return ordinal();
    }

    /** Reserved codes read as {@link #NONE}. */
    public static DeviceType ofCode(int code) {
        return code < BY_CODE.length ? BY_CODE[code] : NONE;
    }

    public boolean isExpander() {
        return this == EXPANDER || this == FANOUT_EXPANDER;
    }
}
