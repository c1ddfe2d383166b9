package io.sasim.bus.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.io.SerializedString;

/**
 * A record, as an object with a key for each component. A {@code @Nullable} component is left out when null. A record
 * that is one choice of a sealed interface starts with its simple name, under {@link #TAG}.
 */
final class RecordShape implements Shape {
    static final SerializedString TAG = new SerializedString("@type");

    private record Field(SerializedString name, Method accessor, Shape shape, boolean optional) {}

    private final Class<?> type;
    private final SerializedString name;
    private final boolean tagged;
    private final Constructor<?> constructor;
    private final List<Field> fields = new ArrayList<>();

    RecordShape(Class<?> type) {
        this.type = type;
        name = new SerializedString(type.getSimpleName());
        tagged = Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed);
        try {
            constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a record without its canonical constructor: " + type, e);
        }
        constructor.setAccessible(true);
    }

    /** Finds the components' shapes. It is a step of its own because they may lead back to this record. */
    void resolve(Shapes shapes) {
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            fields.add(new Field(
                    new SerializedString(component.getName()),
                    accessor,
                    shapes.of(component.getGenericType()),
                    component.getAnnotatedType().isAnnotationPresent(Nullable.class)));
        }
    }

    @Override
    public void write(JsonGenerator out, Object value) {
        out.writeStartObject();
        if (tagged) {
            out.writeName(TAG).writeString(name);
        }
        for (Field field : fields) {
            Object component = component(field, value);
            if (component != null) {
                field.shape.write(out.writeName(field.name), component);
            } else if (!field.optional) {
                throw new IllegalArgumentException(name + "." + field.name + " is null, but is not marked @Nullable");
            }
        }
        out.writeEndObject();
    }

    private @Nullable Object component(Field field, Object value) {
        try {
            return field.accessor.invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + name + "." + field.name, e);
        }
    }

    @Override
    public Object read(JsonParser in) throws MalformedMessageException {
        if (tagged) {
            if (!readTag(in).equals(name.getValue())) {
                throw Shape.mismatch(in, name.getValue());
            }
        } else {
            Shape.require(in.hasToken(JsonToken.START_OBJECT), in, "an object");
        }
        return readFields(in);
    }

    /** Reads from the start of an object through its tag. */
    static String readTag(JsonParser in) throws MalformedMessageException {
        Shape.require(
                in.hasToken(JsonToken.START_OBJECT) && in.nextName(TAG) && in.nextToken() == JsonToken.VALUE_STRING,
                in,
                "an object that starts with @type");
        return in.getString();
    }

    /** Reads the rest of the object. */
    Object readFields(JsonParser in) throws MalformedMessageException {
        @Nullable Object[] values = new Object[fields.size()];
        for (String key = in.nextName(); key != null; key = in.nextName()) {
            int index = indexOf(key);
            Shape.require(index >= 0 && values[index] == null, in, "a known key, given once");
            in.nextToken();
            values[index] = fields.get(index).shape.read(in);
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null && !fields.get(i).optional) {
                throw Shape.mismatch(in, "the key '" + fields.get(i).name + "'");
            }
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw Shape.mismatch(in, "a valid " + name + " (" + e.getCause() + ")");
        }
    }

    private int indexOf(String key) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name.getValue().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Map<String, Object> schema(Definitions definitions) {
        return definitions.reference(type, () -> define(definitions));
    }

    private Map<String, Object> define(Definitions definitions) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        if (tagged) {
            properties.put(TAG.getValue(), Definitions.object("const", name.getValue()));
            required.add(TAG.getValue());
        }
        for (Field field : fields) {
            properties.put(field.name.getValue(), field.shape.schema(definitions));
            if (!field.optional) {
                required.add(field.name.getValue());
            }
        }
        return Definitions.object(
                "type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }
}
