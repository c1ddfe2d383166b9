package io.sasim.protocol.smp;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a big-endian field lies in an SMP frame. A frame's last four bytes are its CRC, so a field that a short or cut
 * frame does not hold in full reads as zero.
 */
record Field(int offset, int size, int shift, long mask) {
    static Field atByte(int offset) {
        return bytes(offset, offset);
    }

    static Field bytes(int first, int last) {
        int size = last - first + 1;
        return new Field(first, size, 0, size >= Long.BYTES ? -1L : (1L << (8 * size)) - 1);
    }

    static Field bit(int offset, int bit) {
        return bits(offset, bit, bit);
    }

    static Field bits(int offset, int high, int low) {
        return new Field(offset, 1, low, (1L << (high - low + 1)) - 1);
    }

    /** This field of the descriptor that starts at {@code start}. */
    Field from(int start) {
        return new Field(start + offset, size, shift, mask);
    }

    boolean isIn(byte[] frame) {
        return offset + size <= frame.length - SasCrc.BYTES;
    }

    long getLong(byte[] frame) {
        if (!isIn(frame)) {
            return 0;
        }
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = (value << 8) | (frame[offset + i] & 0xFF);
        }
        return (value >>> shift) & mask;
    }

    int get(byte[] frame) {
        return (int) getLong(frame);
    }

    boolean isSet(byte[] frame) {
        return getLong(frame) != 0;
    }

    SasAddress address(byte[] frame) {
        long value = getLong(frame);
        return value == 0 ? SasAddress.NONE : new SasAddress(value);
    }

    @Nullable
    LinkRate rate(byte[] frame) {
        return LinkRate.ofCode(get(frame)).orElse(null);
    }

    byte[] raw(byte[] frame) {
        return isIn(frame) ? Arrays.copyOfRange(frame, offset, offset + size) : new byte[size];
    }

    /** ASCII without its padding. */
    String text(byte[] frame) {
        return new String(raw(frame), StandardCharsets.US_ASCII)
                .replace('\0', ' ')
                .stripTrailing();
    }

    void put(byte[] frame, long value) {
        long bits = (value & mask) << shift;
        long keep = ~(mask << shift);
        for (int i = offset + size - 1; i >= offset; i--) {
            frame[i] = (byte) ((frame[i] & keep) | bits);
            bits >>>= 8;
            keep >>= 8;
        }
    }

    void put(byte[] frame, boolean value) {
        put(frame, value ? 1 : 0);
    }

    void put(byte[] frame, SasAddress address) {
        put(frame, address.value());
    }

    void putRate(byte[] frame, @Nullable LinkRate rate) {
        put(frame, rate == null ? 0 : rate.code());
    }

    void putRaw(byte[] frame, byte[] bytes) {
        System.arraycopy(bytes, 0, frame, offset, Math.min(size, bytes.length));
    }

    /** ASCII, cut or padded with spaces. */
    void putText(byte[] frame, String text) {
        Arrays.fill(frame, offset, offset + size, (byte) ' ');
        putRaw(frame, text.getBytes(StandardCharsets.US_ASCII));
    }
}
