package io.sasim.management.trace;

import java.util.Map;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * One line of the trace, as users see it.
 *
 * @param at an end, or a device
 * @param fields the other members of its JSON object, in order: strings and whole numbers
 */
public record TraceEntry(long timeNs, String at, String kind, Map<String, Object> fields) {
    /** A member as text, or the empty string. */
    public String text(String field) {
        return String.valueOf(fields.getOrDefault(field, ""));
    }

    public String toJson() {
        StringBuilder json = new StringBuilder(160).append("{\"timeNs\":").append(timeNs);
        member(json, "at", at);
        member(json, "kind", kind);
        fields.forEach((name, value) -> member(json, name, value));
        return json.append('}').toString();
    }

    private static void member(StringBuilder json, String name, Object value) {
        json.append(",\"").append(name).append("\":");
        if (value instanceof String text) {
            json.append('"');
            JsonStringEncoder.getInstance().quoteAsString(text, json);
            json.append('"');
        } else {
            json.append(value);
        }
    }
}
