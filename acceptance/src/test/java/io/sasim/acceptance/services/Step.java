package io.sasim.acceptance.services;

import io.sasim.acceptance.Http;
import java.nio.charset.StandardCharsets;

/** One request to a fabric, which can be sent to several servers. */
record Step(String method, String path, String contentType, byte[] body) {
    static Step get(String path) {
        return new Step("GET", path, null, null);
    }

    static Step post(String path, String json) {
        return new Step("POST", path, "application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    static Step failOver(String drive, String to) {
        return post("/drives/" + drive + "/failover", "{\"to\": \"" + to + "\", \"force\": true}");
    }

    Http.Response sendTo(Http fabric) {
        return fabric.send(method, path, contentType, body);
    }
}
