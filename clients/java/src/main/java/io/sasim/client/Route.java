package io.sasim.client;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One address of the REST API, for what the typed methods leave out. It is immutable: {@code path} and {@code query} give a new
 * one. A request throws {@link ProblemException} or {@link ServerUnreachableException} if it fails.
 */
public final class Route {
    static final String OCTETS = "application/octet-stream";

    private final Transport transport;
    private final String path;
    private final String query;

    Route(Transport transport, String path, String query) {
        this.transport = transport;
        this.path = path;
        this.query = query;
    }

    /** Adds segments to the path. Each is escaped, so it stays one segment whatever it holds. */
    public Route path(Object... segments) {
        StringBuilder longer = new StringBuilder(path);
        for (Object segment : segments) {
            String text = segment.toString();
            if (text.isEmpty() || text.equals(".") || text.equals("..")) {
                throw new SasimException("'" + text + "' is not a name");
            }
            longer.append('/').append(escape(text));
        }
        return new Route(transport, longer.toString(), query);
    }

    /** Adds a query parameter, unless the value is null. */
    public Route query(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        return new Route(
                transport, path, query + (query.isEmpty() ? "?" : "&") + escape(name) + "=" + escape(value.toString()));
    }

    public Reply get() {
        return transport.send("GET", path + query, null, null);
    }

    public Reply delete() {
        return transport.send("DELETE", path + query, null, null);
    }

    public Reply post() {
        return transport.send("POST", path + query, "application/json", new byte[0]);
    }

    /** Sends a JSON object, given as maps, lists, text, numbers and booleans. */
    public Reply post(Map<String, ?> json) {
        return post("application/json", Json.write(json).getBytes(StandardCharsets.UTF_8));
    }

    public Reply post(String contentType, byte[] body) {
        return transport.send("POST", path + query, contentType, body);
    }

    public Reply put(Map<String, ?> json) {
        return put("application/json", Json.write(json).getBytes(StandardCharsets.UTF_8));
    }

    public Reply put(String contentType, byte[] body) {
        return transport.send("PUT", path + query, contentType, body);
    }

    Transport.OpenStream stream() {
        return transport.stream(path + query);
    }

    @Override
    public String toString() {
        return transport.url() + path + query;
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":");
    }
}
