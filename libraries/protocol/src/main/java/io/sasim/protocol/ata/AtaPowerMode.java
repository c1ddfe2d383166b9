package io.sasim.protocol.ata;

/** The answers of CHECK POWER MODE, which come in the count field. */
public final class AtaPowerMode {
    public static final int STANDBY = 0x00;
    public static final int IDLE = 0x80;
    public static final int ACTIVE = 0xFF;

    private AtaPowerMode() {}
}
