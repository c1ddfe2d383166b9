package io.sasim.protocol.coding;

import io.sasim.protocol.SasAddress;

/** The 24-bit form of a SAS address that SSP frames carry. */
public final class HashedAddress {
    private static final int POLYNOMIAL = 0x1DB2777;

    private HashedAddress() {}

    public static int of(SasAddress address) {
        int hash = 0;
        for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
            boolean feedback = (hash >>> 23) != ((address.value() >>> bit) & 1);
            hash = ((hash << 1) ^ (feedback ? POLYNOMIAL : 0)) & 0xFFFFFF;
        }
        return hash;
    }
}
