package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Plain HTTP below one address. It shares no code with the Java client, so that each can check the other. */
public record Http(String base, Map<String, String> headers) {
    static final JsonMapper JSON = JsonMapper.builder().build();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Response(String request, int status, HttpHeaders headers, byte[] bytes) {
        /** Fails the test, showing the body, unless the status is this one. */
        public Response expect(int expected) {
            assertThat(status)
                    .as(() -> "status of " + request + ", which answered: " + text())
                    .isEqualTo(expected);
            return this;
        }

        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return JSON.readTree(bytes);
        }

        public List<JsonNode> jsonLines() {
            return text().lines().map(JSON::readTree).toList();
        }
    }

    public Http withHeader(String name, String value) {
        Map<String, String> more = new TreeMap<>(headers);
        more.put(name, value);
        return new Http(base, more);
    }

    public Response get(String path) {
        return send("GET", path, null, null);
    }

    /** The body of a GET that must answer 200. */
    public JsonNode json(String path) {
        return get(path).expect(200).json();
    }

    public Response delete(String path) {
        return send("DELETE", path, null, null);
    }

    public Response post(String path) {
        return send("POST", path, null, null);
    }

    public Response post(String path, String json) {
        return send("POST", path, "application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    public Response post(String path, byte[] octets) {
        return send("POST", path, "application/octet-stream", octets);
    }

    public Response put(String path, String json) {
        return send("PUT", path, "application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    public Response put(String path, byte[] octets) {
        return send("PUT", path, "application/octet-stream", octets);
    }

    public Response send(String method, String path, @Nullable String contentType, byte @Nullable [] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofMinutes(2))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        headers.forEach(request::setHeader);
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Response(method + " " + path, response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
