package io.sasim.client;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The body of a request that succeeded. */
public final class Reply {
    private final byte[] body;

    Reply(byte[] body) {
        this.body = body;
    }

    public byte[] bytes() {
        return body.clone();
    }

    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** The JSON object, as maps, lists, text, numbers and booleans. */
    public Map<String, Object> json() {
        return Json.parse(text());
    }

    /** The JSON object as a public record, whose components have the names of its members. */
    public <T extends Record> T as(Class<T> type) {
        return Json.bind(json(), type);
    }

    /** One member of the JSON object, which is an array of such records. */
    public <T extends Record> List<T> list(String member, Class<T> type) {
        if (!(json().get(member) instanceof List<?> elements)) {
            throw new SasimException("the reply has no list of " + member + "; is this a sasim server?");
        }
        List<T> list = new ArrayList<>();
        for (Object element : elements) {
            list.add(Json.bind(element, type));
        }
        return Collections.unmodifiableList(list);
    }
}
