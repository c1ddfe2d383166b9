package io.sasim.bus.wire;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;

/** A sealed interface of records. The tag picks among those records alone: no name from the wire is ever loaded. */
final class ChoiceShape implements Shape {
    private final Class<?> type;
    private final Map<String, RecordShape> byTag = new TreeMap<>();
    private final Map<Class<?>, RecordShape> byClass = new HashMap<>();

    ChoiceShape(Class<?> type) {
        this.type = type;
    }

    /** See {@link RecordShape#resolve}. */
    void resolve(Shapes shapes) {
        addChoices(type, shapes);
    }

    private void addChoices(Class<?> sealed, Shapes shapes) {
        for (Class<?> choice : sealed.getPermittedSubclasses()) {
            if (choice.isInterface() && choice.isSealed()) {
                addChoices(choice, shapes);
            } else if (shapes.of(choice) instanceof RecordShape shape
                    && byTag.putIfAbsent(choice.getSimpleName(), shape) == null) {
                byClass.put(choice, shape);
            } else {
                throw new IllegalArgumentException(
                        "to cross the bus, " + choice + " must be a record whose name is its own within " + type);
            }
        }
    }

    @Override
    public void write(JsonGenerator out, Object value) {
        requireNonNull(byClass.get(value.getClass())).write(out, value);
    }

    @Override
    public Object read(JsonParser in) throws MalformedMessageException {
        RecordShape choice = byTag.get(RecordShape.readTag(in));
        if (choice == null) {
            throw Shape.mismatch(in, "one of " + byTag.keySet());
        }
        return choice.readFields(in);
    }

    @Override
    public Map<String, Object> schema(Definitions definitions) {
        return definitions.reference(
                type,
                () -> Definitions.object(
                        "oneOf",
                        byTag.values().stream()
                                .map(choice -> choice.schema(definitions))
                                .toList()));
    }
}
