package io.sasim.acceptance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Short forms for the requests and replies of these tests. */
final class Calls {
    private Calls() {}

    /** JSON that is written with single quotes. */
    static String json(String text, Object... values) {
        return String.format(Locale.ROOT, text, values).replace('\'', '"');
    }

    static byte[] block(String text) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), 512);
    }

    static List<JsonNode> items(JsonNode list) {
        return list.valueStream().toList();
    }

    static String text(JsonNode object, String member) {
        return object.path(member).asString("");
    }

    static long now(Http fabric) {
        return fabric.json("/clock").get("timeNs").asLong();
    }

    static String activeEnd(Http fabric, String drive) {
        return text(fabric.json("/drives/" + drive), "activeEnd");
    }

    static String activePort(Http fabric) {
        return text(fabric.json("/selectors/ps-x"), "activePort");
    }

    static List<JsonNode> trace(Http fabric, String query) {
        return fabric.get("/trace?" + query).expect(200).jsonLines();
    }

    /** The lines that have each of these members, given as names and the starts of their values in turn. */
    static List<JsonNode> where(List<JsonNode> lines, String... members) {
        return lines.stream()
                .filter(line -> IntStream.range(0, members.length / 2)
                        .allMatch(i -> text(line, members[2 * i]).startsWith(members[2 * i + 1])))
                .toList();
    }

    static List<Long> times(List<JsonNode> lines) {
        return lines.stream().map(line -> line.get("timeNs").asLong()).toList();
    }

    /** Checks that a reply is this problem document, and returns it. */
    static JsonNode problem(Http.Response response, int status, String code) {
        JsonNode problem = response.expect(status).json();
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
        assertThat(text(problem, "code")).as(response.text()).isEqualTo(code);
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        return problem;
    }

    /** Asks until the answer is yes. For what the server does by the wall clock. */
    static void eventually(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("nanoseconds past the deadline")
                    .isNegative();
        }
    }

    /** Two hosts, a root expander on each side, and shelves of 24 dual-path bays below them. */
    static String shelves(int count) {
        StringBuilder expanders = new StringBuilder();
        StringBuilder links = new StringBuilder();
        StringBuilder bays = new StringBuilder();
        for (String side : List.of("i", "j")) {
            expanders.append("  root-%s: {phys: %d}\n".formatted(side, 4 + count));
            for (int shelf = 0; shelf < count; shelf++) {
                expanders.append("  exp-%s%d: {phys: 28}\n".formatted(side, shelf));
                links.append("  - [root-%s:%d, exp-%s%d:0]\n".formatted(side, 4 + shelf, side, shelf));
            }
        }
        for (int shelf = 0; shelf < count; shelf++) {
            bays.append("  s%d: {a: exp-i%d:4-27, b: exp-j%d:4-27}\n".formatted(shelf, shelf, shelf));
        }
        return "initiators: {host: {phys: 8}}\nexpanders:\n" + expanders
                + "links:\n  - [host:0-3, root-i:0-3]\n  - [host:4-7, root-j:0-3]\n" + links + "bays:\n" + bays;
    }
}
