package io.sasim.client;

import java.util.Map;
import java.util.Optional;

/** A fabric's changes. It needs no position, because each connection starts by naming everything. */
record ChangeSource(Route route) implements EventStream.Source<Change> {
    @Override
    public Optional<Change> read(String type, Map<String, Object> data) {
        return type.isEmpty() ? Optional.of(Json.bind(data, Change.class)) : Optional.empty();
    }
}
