package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends each route of the contract its own examples, and then seeded damage to them. */
class AnyRequestTest {
    private static final long SEED = Long.getLong("sasim.seed", 1);
    private static final int ROUNDS = Integer.getInteger("sasim.rounds", 25);
    private static final List<String> ODD = List.of(
            "",
            " ",
            "0",
            "-1",
            "255",
            "256",
            "65536",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "1e999",
            "NaN",
            "0x",
            "true",
            "null",
            "1.5G",
            "0ns",
            "-1ms",
            "1ms",
            "99999999999s",
            "exp-j",
            "exp-j:11",
            "exp-i:0-3",
            "exp-i:",
            ":",
            ",",
            "host-b",
            "host-a:0",
            "ps-x:device",
            "ps-x",
            "disk-z",
            "0x50000000000002ff",
            "a;b",
            "%s%n",
            "é\u202e",
            "\0",
            "\r\nA: b",
            "{",
            "[[]]",
            "*a",
            "x".repeat(300));

    private final Random random = new Random(SEED);
    private final Contract contract = new Contract(Server.shared().http().json("/v3/api-docs"));

    private record Route(String method, String path, JsonNode operation) {}

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        contract.document()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
        routes.removeIf(
                route -> route.path().endsWith("{fabric}") && route.method().equals("DELETE"));
        // Its reply never ends.
        routes.removeIf(route -> route.path().endsWith("/changes"));
        return routes;
    }

    @Test
    void theContractsExamplesFitItsSchemas() {
        contract.document().at("/components/schemas").forEachEntry((name, schema) -> {
            if (schema.has("example")) {
                contract.check(schema, schema.get("example"), name);
            }
        });
    }

    @Test
    void everyReplyIsInTheContractAndNoneIsAServerError() {
        List<Route> routes = routes();
        int served = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try (ServedFabric fabric = Server.shared().newFabricFromPreset("dual-path")) {
                Collections.shuffle(routes, random);
                for (Route route : routes) {
                    served += exchange(route, fabric, round > 0) < 300 ? 1 : 0;
                }
            }
        }
        assertThat(served).as("requests that got past the checks").isGreaterThan(ROUNDS * routes.size() / 4);
    }

    private int exchange(Route route, ServedFabric fabric, boolean damaged) {
        byte[] body = body(route, damaged);
        Http.Response response =
                fabric.server().http().send(route.method(), target(route, fabric, damaged), null, body);
        try {
            assertThat(response.status()).isNotEqualTo(500);
            contract.check(route.operation(), response);
        } catch (AssertionError e) {
            String sent = body == null ? "" : new String(body, StandardCharsets.ISO_8859_1);
            throw new AssertionError(
                    "seed %d: %s %s answered %.500s".formatted(SEED, response.request(), sent, response.text()), e);
        }
        if (response.status() == 201 && route.path().endsWith("/fabrics")) {
            fabric.server().fabric(text(response.json(), "name")).close();
        }
        return response.status();
    }

    private String target(Route route, ServedFabric fabric, boolean damaged) {
        String path = route.path().replace("{fabric}", fabric.name());
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : route.operation().path("parameters")) {
            String name = text(parameter, "name");
            boolean odd = damaged && random.nextInt(4) == 0;
            if (text(parameter, "in").equals("path")) {
                String value = odd
                        ? odd(parameter.get("schema"))
                        : parameter.path("example").asString("1");
                path = path.replace("{" + name + "}", escaped(value.isEmpty() ? "-" : value));
            } else if (odd && text(parameter, "in").equals("query")) {
                query.add(name + "=" + escaped(odd(parameter.get("schema"))));
            }
        }
        return path + query;
    }

    private static String escaped(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private String odd(JsonNode declared) {
        JsonNode choices = contract.resolve(declared).path("enum");
        return !choices.isEmpty() && random.nextInt(4) > 0
                ? choices.get(random.nextInt(choices.size())).asString()
                : ODD.get(random.nextInt(ODD.size()));
    }

    private byte[] body(Route route, boolean damaged) {
        JsonNode content = route.operation().at("/requestBody/content");
        if (content.has("application/octet-stream")) {
            byte[] bytes = new byte[List.of(0, 3, 8, 16, 44, 512, 1028, 2048).get(random.nextInt(8))];
            random.nextBytes(bytes);
            if (bytes.length > 3) {
                ByteBuffer.wrap(bytes)
                        .put((byte) 0x40)
                        .put((byte) (bytes.length == 44 ? 0x91 : random.nextInt(0x23)))
                        .putShort((short) 0);
            }
            return bytes;
        } else if (!content.has("application/json")) {
            return null;
        }
        JsonNode schema = contract.resolve(content.get("application/json").get("schema"));
        JsonNode example = schema.path("example").deepCopy();
        if (damaged) {
            damage(schema, example);
        }
        byte[] bytes = example.toString().getBytes(StandardCharsets.UTF_8);
        if (damaged && bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private void damage(JsonNode schema, JsonNode value) {
        schema.path("properties").forEachEntry((name, member) -> {
            if (value.path(name).isArray() && random.nextInt(4) > 0) {
                value.get(name).forEach(item -> damage(contract.resolve(member.path("items")), item));
            } else if (value instanceof ObjectNode object
                    && random.nextInt(schema.get("properties").size() + 1) == 0) {
                object.put(name, odd(member));
            }
        });
    }
}
