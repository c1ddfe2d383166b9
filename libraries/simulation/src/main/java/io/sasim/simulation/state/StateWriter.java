package io.sasim.simulation.state;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The saving direction: numbers as zigzag varints, and each distinct string once. */
final class StateWriter extends StateCodec {
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Object, Integer> values = new HashMap<>();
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

    @Override
    public <T> T shared(Class<T> type, @Nullable T value) {
        Integer known = values.get(requireNonNull(value));
        number(known == null ? -1 : known.intValue());
        if (known == null) {
            value(type, value);
            values.put(value, values.size());
        }
        return value;
    }

    private void reserve(int more) {
        if (size + more > out.length) {
            out = Arrays.copyOf(out, Math.max(size + more, 2 * out.length));
        }
    }
}
