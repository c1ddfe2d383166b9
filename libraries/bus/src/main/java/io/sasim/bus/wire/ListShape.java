package io.sasim.bus.wire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A list with no nulls, as an array. */
record ListShape(Shape items) implements Shape {
    @Override
    public void write(JsonGenerator out, Object value) {
        out.writeStartArray();
        for (Object item : (List<?>) value) {
            items.write(out, item);
        }
        out.writeEndArray();
    }

    @Override
    public Object read(JsonParser in) throws MalformedMessageException {
        Shape.require(in.hasToken(JsonToken.START_ARRAY), in, "an array");
        List<Object> list = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            list.add(items.read(in));
        }
        return Collections.unmodifiableList(list);
    }

    @Override
    public Map<String, Object> schema(Definitions definitions) {
        return Definitions.object("type", "array", "items", items.schema(definitions));
    }
}
