package io.sasim.protocol;

/** The protocols that a port speaks in one role, as bits 3 to 1 of a byte of IDENTIFY or DISCOVER. */
public record PortProtocols(boolean ssp, boolean stp, boolean smp) {
    public static final PortProtocols NONE = new PortProtocols(false, false, false);
    public static final PortProtocols SSP = new PortProtocols(true, false, false);
    public static final PortProtocols SMP = new PortProtocols(false, false, true);
    public static final PortProtocols ALL = new PortProtocols(true, true, true);

    public static PortProtocols ofByte(int bits) {
        return new PortProtocols((bits & 0x08) != 0, (bits & 0x04) != 0, (bits & 0x02) != 0);
    }

    public int toByte() {
        return (ssp ? 0x08 : 0) | (stp ? 0x04 : 0) | (smp ? 0x02 : 0);
    }
}
