package io.sasim.protocol;

import java.util.Arrays;
import java.util.zip.CRC32;

/** The CRC that ends a SAS frame: CRC-32 of the bytes before it, low byte first. */
public final class SasCrc {
    public static final int BYTES = 4;

    private SasCrc() {}

    /** Fills the frame's last four bytes and returns the same array. */
    public static byte[] seal(byte[] frame) {
        int crc = compute(frame);
        for (int i = 0; i < BYTES; i++) {
            frame[frame.length - BYTES + i] = (byte) (crc >>> (8 * i));
        }
        return frame;
    }

    public static boolean isValid(byte[] frame) {
        return frame.length >= BYTES && Arrays.equals(frame, seal(frame.clone()));
    }

    private static int compute(byte[] frame) {
        CRC32 crc = new CRC32();
        crc.update(frame, 0, frame.length - BYTES);
        return (int) crc.getValue();
    }
}
