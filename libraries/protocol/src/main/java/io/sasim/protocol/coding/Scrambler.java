package io.sasim.protocol.coding;

/**
 * The scrambler of SAS and SATA, x^16 + x^15 + x^13 + x^4 + 1. Each frame takes a new one. It is applied to data
 * dwords and the CRC, never to primitives, and is its own inverse.
 */
public final class Scrambler {
    private static final int TAPS = 0xA011;

    private int register = 0xFFFF;

    public int apply(int value) {
        int mask = 0;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            int out = register >>> 15;
            register = ((register << 1) & 0xFFFF) ^ (out * TAPS);
            mask |= out << bit;
        }
        return value ^ mask;
    }
}
