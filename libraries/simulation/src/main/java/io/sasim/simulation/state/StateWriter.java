package io.sasim.simulation.state;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The saving direction: numbers as zigzag varints, and each distinct string once. */
final class StateWriter extends StateCodec {
    private final Map<String, Integer> texts = new HashMap<>();
    private byte[] out = new byte[256];
    private int size;

    byte[] bytes() {
        return Arrays.copyOf(out, size);
    }

    @Override
    public boolean loading() {
        return false;
    }

    @Override
    public long number(long value) {
        reserve(10);
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out[size++] = (byte) (rest | 0x80);
        }
        out[size++] = (byte) rest;
        return value;
    }

    @Override
    byte[] bytes(byte[] value) {
        number(value.length);
        reserve(value.length);
        System.arraycopy(value, 0, out, size, value.length);
        size += value.length;
        return value;
    }

    @Override
    String text(String value) {
        Integer known = texts.putIfAbsent(value, texts.size());
        number(known == null ? -1 : known.intValue());
        if (known == null) {
            bytes(value.getBytes(StandardCharsets.UTF_8));
        }
        return value;
    }

    private void reserve(int more) {
        if (size + more > out.length) {
            out = Arrays.copyOf(out, Math.max(size + more, 2 * out.length));
        }
    }
}
