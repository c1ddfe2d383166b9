package io.sasim.bus.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The named schemas that a set of shapes refers to. */
final class Definitions {
    private final Map<String, Object> byName = new TreeMap<>();

    /** Defines the type if it is new. A type may refer to itself. */
    Map<String, Object> reference(Class<?> type, Supplier<Map<String, Object>> schema) {
        Class<?> outer = type.getEnclosingClass();
        String name = (outer == null ? "" : outer.getSimpleName() + ".") + type.getSimpleName();
        if (byName.putIfAbsent(name, Map.of()) == null) {
            byName.put(name, schema.get());
        }
        return object("$ref", "#/components/schemas/" + name);
    }

    Map<String, Object> byName() {
        return byName;
    }

    /** A JSON object that keeps the order of its keys. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
