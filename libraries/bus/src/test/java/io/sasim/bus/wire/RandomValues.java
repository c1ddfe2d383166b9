package io.sasim.bus.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes values of the messages' types by reflection of its own, so that every new operation is tested unasked. */
final class RandomValues {
    private static final long[] EDGES = {0, 1, 8, -1, Long.MAX_VALUE, Long.MIN_VALUE, (1L << 53) + 1};
    private static final String[] TEXTS = {"", "exp-i", "a \"quoted\" \\ line\n", "dïsk ☃ \uD83D\uDCBE", "\u0000"};

    private final Random random;

    RandomValues(long seed) {
        random = new Random(seed);
    }

    Message message() {
        return (Message) of(Message.class);
    }

    private Object of(Type type) {
        if (type instanceof ParameterizedType list) {
            return Stream.generate(() -> of(list.getActualTypeArguments()[0]))
                    .limit(random.nextInt(4))
                    .toList();
        }
        Class<?> named = (Class<?>) type;
        if (named.isEnum()) {
            return pick(named.getEnumConstants());
        }
        if (named.isInterface()) {
            return of(pick(named.getPermittedSubclasses()));
        }
        return named.isRecord() ? record(named) : scalar(named);
    }

    /** Some records refuse some values, so it tries until one is taken. */
    private Object record(Class<?> type) {
        ReflectiveOperationException refusal = null;
        for (int attempt = 0; attempt < 10_000; attempt++) {
            try {
                return anyRecord(type);
            } catch (ReflectiveOperationException e) {
                refusal = e;
            }
        }
        throw new LinkageError("cannot make a " + type, refusal);
    }

    private Object anyRecord(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            boolean absent =
                    components[i].getAnnotatedType().isAnnotationPresent(Nullable.class) && random.nextBoolean();
            values[i] = absent ? null : of(components[i].getGenericType());
        }
        return type.getConstructor(
                        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                .newInstance(values);
    }

    private Object scalar(Class<?> type) {
        long number = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextLong();
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> random.nextBoolean();
            case "int", "Integer" -> Integer.valueOf((int) number);
            case "long", "Long" -> Long.valueOf(number);
            case "double", "Double" -> Double.valueOf(random.nextDouble());
            case "String" -> pick(TEXTS);
            default -> bytes();
        };
    }

    private byte[] bytes() {
        byte[] bytes = new byte[random.nextInt(70)];
        random.nextBytes(bytes);
        return bytes;
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
