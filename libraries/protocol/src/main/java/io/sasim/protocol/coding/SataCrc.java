package io.sasim.protocol.coding;

/** The CRC that ends a SATA or STP frame, taken before scrambling. */
public final class SataCrc {
    private static final int POLYNOMIAL = 0x04C11DB7;
    private static final int START = 0x52325032;

    private SataCrc() {}

    public static int of(int... dwords) {
        int crc = START;
        for (int dword : dwords) {
            crc ^= dword;
            for (int bit = 0; bit < Integer.SIZE; bit++) {
                crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
            }
        }
        return crc;
    }
}
