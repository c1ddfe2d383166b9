package io.sasim.acceptance.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.Server;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fabric that runs on the services, and its twin in one JVM, which gets each request that the first acknowledges. */
final class Twins implements AutoCloseable {
    private static final List<String> STATE =
            List.of("/trace", "/clock", "/drives", "/selectors", "/ports", "/faults", "/events", "/discovery");

    private final Http spread;
    private final Http single;

    Twins(Http gateway) {
        String name = "twin-" + UUID.randomUUID();
        spread = create(gateway, name);
        single = create(Server.shared().http(), name);
    }

    private static Http create(Http server, String name) {
        server.post("/api/v1/fabrics?preset=dual-path&name=" + name).expect(201);
        return new Http(server.base() + "/api/v1/fabrics/" + name, Map.of());
    }

    /** Sends the step to both, unless the services answer 503, and checks that both say the same. */
    Http.Response send(Step step) {
        Http.Response answer = step.sendTo(spread);
        if (answer.status() != 503) {
            Http.Response expected = step.sendTo(single).expect(answer.status());
            assertThat(answer.status())
                    .as("%s: %s", answer.request(), answer.text())
                    .isNotIn(400, 404, 500);
            assertThat(Arrays.mismatch(answer.bytes(), expected.bytes()))
                    .as(() -> answer.request() + " differs first at this byte: " + firstDifference(answer, expected))
                    .isEqualTo(-1);
        }
        return answer;
    }

    private static String firstDifference(Http.Response answer, Http.Response expected) {
        int start = Math.max(0, Arrays.mismatch(answer.bytes(), expected.bytes()) - 200);
        return Stream.of(answer, expected)
                .map(each -> new String(
                        each.bytes(), start, Math.min(400, each.bytes().length - start), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\nbut in one JVM:\n"));
    }

    void assertSameStateAndTrace() {
        STATE.forEach(path -> send(Step.get(path)).expect(200));
    }

    @Override
    public void close() {
        single.delete("");
        spread.delete("");
    }
}
