package io.sasim.drive;

import java.util.SplittableRandom;

/** Command bytes that are mostly zero, so that many pass the first checks of a decoder. */
final class RandomBytes {
    private RandomBytes() {}

    static byte[] sparse(SplittableRandom random, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (random.nextInt(4) == 0 ? random.nextInt() : 0);
        }
        return bytes;
    }
}
