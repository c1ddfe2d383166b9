package io.sasim.protocol.ata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * The layout that the two Register FISes share.
 *
 * @param commandOrStatus byte 2
 * @param featuresOrError byte 3, and byte 11 as its high half
 */
record RegisterFis(int type, int flags, int commandOrStatus, int featuresOrError, long lba, int count, int device) {
    private static final int BYTES = 20;

    byte[] encode() {
        return ByteBuffer.allocate(BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) type)
                .put((byte) flags)
                .put((byte) commandOrStatus)
                .put((byte) featuresOrError)
                .putInt(join(lba, device))
                .putInt(join(lba >> 24, featuresOrError >> 8))
                .putShort((short) count)
                .array();
    }

    static Optional<RegisterFis> decode(byte[] fis, int type) {
        if (fis.length != BYTES || (fis[0] & 0xFF) != type) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(fis).order(ByteOrder.LITTLE_ENDIAN);
        int low = in.getInt(4);
        int high = in.getInt(8);
        return Optional.of(new RegisterFis(
                type,
                fis[1] & 0xFF,
                fis[2] & 0xFF,
                (fis[3] & 0xFF) | (high >>> 24) << 8,
                (low & 0xFF_FFFFL) | (high & 0xFF_FFFFL) << 24,
                in.getShort(12) & 0xFFFF,
                low >>> 24));
    }

    private static int join(long threeBytesOfLba, int lastByte) {
        return (int) (threeBytesOfLba & 0xFF_FFFF) | lastByte << 24;
    }
}
