package io.sasim.client;

import java.util.Map;
import java.util.Optional;

/** A fabric's events, from the last one that was read. */
final class EventSource implements EventStream.Source<Event> {
    private final Route events;
    private long lastId;

    EventSource(Route events, long sinceId) {
        this.events = events;
        lastId = sinceId;
    }

    @Override
    public Route route() {
        return events.query("sinceId", lastId);
    }

    @Override
    public Optional<Event> read(String type, Map<String, Object> data) {
        if (type.equals("dropped")) {
            throw new SasimException(
                    "the server no longer has " + data.get("dropped") + " of the events after " + lastId);
        }
        if (!type.isEmpty()) {
            return Optional.empty();
        }
        Event event = Json.bind(data, Event.class);
        lastId = event.id();
        return Optional.of(event);
    }
}
