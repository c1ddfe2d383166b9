package io.sasim.acceptance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document that a server gives, as a judge of its replies. */
record Contract(JsonNode document) {
    JsonNode resolve(JsonNode node) {
        if (node.has("$ref")) {
            return resolve(document.at(node.get("$ref").asString().substring(1)));
        }
        if (!node.has("allOf")) {
            return node;
        }
        ObjectNode whole = (ObjectNode) resolve(node.get("allOf").get(0)).deepCopy();
        node.get("allOf").valueStream().skip(1).map(this::resolve).forEach(part -> {
            whole.withObjectProperty("properties").setAll((ObjectNode) part.get("properties"));
            part.path("required").forEach(whole.withArrayProperty("required")::add);
        });
        return whole;
    }

    /** Fails unless the operation has this status, with this content. */
    void check(JsonNode operation, Http.Response response) {
        JsonNode declared =
                resolve(operation.get("responses").path(response.status() < 400 ? "" + response.status() : "default"));
        assertThat(declared.isObject())
                .as("status %d is declared", response.status())
                .isTrue();
        if (response.status() != 204) {
            String type =
                    response.headers().firstValue("Content-Type").orElse("").split(";")[0];
            assertThat(declared.path("content").propertyNames()).contains(type);
            if (type.matches("application/(problem\\+)?json")) {
                check(declared.get("content").get(type).get("schema"), response.json(), "$");
            }
        }
    }

    void check(JsonNode declared, JsonNode value, String place) {
        JsonNode schema = resolve(declared);
        if (value.isNull()) {
            assertThat(declared.path("nullable").asBoolean(false))
                    .as("%s may be null", place)
                    .isTrue();
            return;
        }
        boolean fits = switch (schema.path("type").asString("")) {
            case "object" -> value.isObject();
            case "array" -> value.isArray();
            case "integer" ->
                schema.path("format").asString("").equals("int32") ? value.isInt() : value.isIntegralNumber();
            case "number" -> value.isNumber();
            case "boolean" -> value.isBoolean();
            case "string" ->
                value.isString()
                        && value.asString().matches(schema.path("pattern").asString("(?s).*"));
            default -> true;
        };
        assertThat(fits)
                .as("%s fits its type, being %s", place, value.getNodeType())
                .isTrue();
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        } else if (value.isArray()) {
            value.forEach(item -> check(schema.path("items"), item, place + "[]"));
        } else if (schema.has("properties")) {
            schema.path("required")
                    .forEach(name -> assertThat(value.propertyNames()).as(place).contains(name.asString()));
            assertThat(schema.get("properties").propertyNames()).as(place).containsAll(value.propertyNames());
            value.forEachEntry((name, member) -> check(schema.get("properties").get(name), member, place + "." + name));
        }
    }
}
