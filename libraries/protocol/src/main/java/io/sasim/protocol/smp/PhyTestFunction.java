package io.sasim.protocol.smp;

import io.sasim.protocol.LinkRate;
import org.jspecify.annotations.Nullable;

/**
 * The request PHY TEST FUNCTION, with its codes as they came.
 *
 * @param expectedChangeCount 0 for no check
 */
public record PhyTestFunction(
        int expectedChangeCount,
        int phy,
        int functionCode,
        int patternCode,
        boolean sata,
        @Nullable LinkRate rate) {
    public static final int STOP = 0;
    public static final int TRANSMIT_PATTERN = 1;

    private static final Field FUNCTION = Field.atByte(10);
    private static final Field PATTERN = Field.atByte(11);
    private static final Field SATA = Field.bit(15, 6);
    private static final Field RATE = Field.bits(15, 3, 0);
    private static final int JTPAT = 0x01;
    private static final int CJTPAT = 0x02;
    private static final int TWO_DWORDS = 0x40;

    public boolean namesKnownPattern() {
        return patternCode == JTPAT || patternCode == CJTPAT || patternCode == TWO_DWORDS;
    }

    public static PhyTestFunction decode(byte[] frame) {
        return new PhyTestFunction(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                FUNCTION.get(frame),
                PATTERN.get(frame),
                SATA.isSet(frame),
                RATE.rate(frame));
    }
}
