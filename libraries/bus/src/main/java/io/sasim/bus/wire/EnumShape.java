package io.sasim.bus.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** An enum, by its constants' names. */
final class EnumShape implements Shape {
    private final Class<?> type;
    private final Map<String, Object> constants = new LinkedHashMap<>();

    EnumShape(Class<?> type) {
        this.type = type;
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
    }

    @Override
    public void write(JsonGenerator out, Object value) {
        out.writeString(((Enum<?>) value).name());
    }

    @Override
    public Object read(JsonParser in) throws MalformedMessageException {
        Object constant = in.hasToken(JsonToken.VALUE_STRING) ? constants.get(in.getString()) : null;
        if (constant == null) {
            throw Shape.mismatch(in, "one of " + constants.keySet());
        }
        return constant;
    }

    @Override
    public Map<String, Object> schema(Definitions definitions) {
        return definitions.reference(
                type, () -> Definitions.object("type", "string", "enum", List.copyOf(constants.keySet())));
    }
}
