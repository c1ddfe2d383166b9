package io.sasim.simulation.state;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The loading direction of {@link StateWriter}. */
final class StateReader extends StateCodec {
    private final List<String> texts = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private final ByteBuffer in;

    StateReader(byte[] state) {
        in = ByteBuffer.wrap(state);
    }

    @Override
    public boolean loading() {
        return true;
    }

    @Override
    public long number(long ignored) {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            zigzag |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }

    @Override
    byte[] bytes(byte[] ignored) {
        byte[] value = new byte[number(0)];
        in.get(value);
        return value;
    }

    @Override
    String text(String ignored) {
        int known = number(0);
        if (known >= 0) {
            return texts.get(known);
        }
        String value = new String(bytes(new byte[0]), StandardCharsets.UTF_8);
        texts.add(value);
        return value;
    }

    @Override
    public <T> T shared(Class<T> type, @Nullable T ignored) {
        int known = number(0);
        if (known >= 0) {
            return type.cast(values.get(known));
        }
        T value = requireNonNull(nullable(type, null));
        values.add(value);
        return value;
    }
}
