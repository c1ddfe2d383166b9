package io.sasim.client;

import static java.util.Objects.requireNonNull;

import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between JSON and records. A member that a record lacks is ignored, so a newer server may add some. */
final class Json {
    private record Shape(Constructor<?> constructor, String[] names, Type[] types) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            String[] names = new String[components.length];
            Type[] types = new Type[components.length];
            Class<?>[] erased = new Class<?>[components.length];
            for (int i = 0; i < components.length; i++) {
                names[i] = components[i].getName();
                types[i] = components[i].getGenericType();
                erased[i] = components[i].getType();
            }
            try {
                return new Shape(type.getDeclaredConstructor(erased), names, types);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private Json() {}

    static Map<String, Object> parse(String text) {
        try {
            return JsonParser.object().from(text);
        } catch (JsonParserException e) {
            throw new SasimException("the reply is not a JSON object; is this a sasim server?", e);
        }
    }

    static String write(Map<String, ?> object) {
        return JsonWriter.string(plain(object));
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            map.forEach((key, member) -> members.put(String.valueOf(key), plain(member)));
            return members;
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Json::plain).toList();
        } else if (value instanceof Duration time) {
            return duration(time);
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }

    /** A duration as the API spells it. */
    static String duration(Duration time) {
        return time.toNanos() + "ns";
    }

    static <T> T bind(@Nullable Object json, Class<T> type) {
        try {
            return type.cast(requireNonNull(convert(json, type)));
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new SasimException(
                    "the reply is not a " + type.getSimpleName() + "; is the server another version?", e);
        }
    }

    private static @Nullable Object convert(@Nullable Object json, Type type) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            if (generic.getRawType() != List.class) {
                return json == null ? Map.of() : Collections.unmodifiableMap((Map<?, ?>) json);
            }
            List<@Nullable Object> list = new ArrayList<>();
            for (Object element : json == null ? List.of() : (List<?>) json) {
                list.add(convert(element, generic.getActualTypeArguments()[0]));
            }
            return Collections.unmodifiableList(list);
        }
        Class<?> target = (Class<?>) type;
        if (json == null) {
            return target.isPrimitive() ? scalar(target == boolean.class ? (Object) false : (Object) 0, target) : null;
        }
        if (!target.isRecord()) {
            return scalar(json, target);
        }
        Shape shape = SHAPES.get(target);
        Object[] values = new Object[shape.names().length];
        for (int i = 0; i < values.length; i++) {
            values[i] = convert(((Map<?, ?>) json).get(shape.names()[i]), shape.types()[i]);
        }
        return shape.constructor().newInstance(values);
    }

    private static Object scalar(Object json, Class<?> target) {
        if (target == int.class || target == Integer.class) {
            return Math.toIntExact(((Number) json).longValue());
        }
        if (target == long.class || target == Long.class) {
            return ((Number) json).longValue();
        }
        if (target == double.class || target == Double.class) {
            return ((Number) json).doubleValue();
        }
        if (target.isEnum()) {
            for (Object constant : target.getEnumConstants()) {
                if (((Enum<?>) constant).name().equalsIgnoreCase((String) json)) {
                    return constant;
                }
            }
            throw new IllegalArgumentException(json + " is no " + target.getSimpleName());
        }
        return target == String.class ? json.toString() : json;
    }
}
