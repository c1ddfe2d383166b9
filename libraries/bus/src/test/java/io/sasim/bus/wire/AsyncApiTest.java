package io.sasim.bus.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The end of {@code openapi/asyncapi.yaml} is derived from the messages' records. The rest is written by hand. */
class AsyncApiTest {
    private static final Path FILE = Path.of(System.getProperty("sasim.root"), "openapi", "asyncapi.yaml");
    private static final String COMMAND = "scripts/update-asyncapi";
    private static final String MARK =
            "    # The schemas below are derived from the Java records by " + COMMAND + ".\n";

    @BeforeAll
    static void updateIfAsked() throws IOException {
        if (Boolean.getBoolean("sasim.update")) {
            Files.writeString(FILE, expected());
        }
    }

    private static String expected() throws IOException {
        String present = Files.readString(FILE);
        StringBuilder text = new StringBuilder(present.substring(0, present.indexOf(MARK))).append(MARK);
        MessageCodec.schemas().forEach((name, schema) -> append(text, "    ", name, schema));
        return text.toString();
    }

    /** One line for each property or choice, which keeps the file short and its diffs readable. */
    private static void append(StringBuilder text, String indent, String key, Object value) {
        text.append(indent).append(key.startsWith("@") ? "'" + key + "'" : key).append(':');
        if (value instanceof Map<?, ?> map && !map.isEmpty() && indent.length() < 8) {
            text.append('\n');
            map.forEach((inner, item) -> append(text, indent + "  ", (String) inner, item));
        } else if (key.equals("oneOf")) {
            text.append('\n');
            ((List<?>) value)
                    .forEach(choice -> text.append(indent)
                            .append("  - ")
                            .append(inline(choice))
                            .append('\n'));
        } else {
            text.append(' ').append(inline(value)).append('\n');
        }
    }

    private static String inline(Object value) {
        return JsonMapper.shared()
                .writeValueAsString(value)
                .replace("\":", "\": ")
                .replace(",\"", ", \"");
    }

    private static Schema schemaOf(String name) {
        ObjectNode root = JsonMapper.shared().createObjectNode().put("$ref", "#/components/schemas/" + name);
        root.set("components", new YAMLMapper().readTree(FILE).get("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(root);
    }

    @Test
    void theFileIsInStepWithTheRecords() throws IOException {
        assertThat(Files.readString(FILE))
                .withFailMessage("The bus's messages have changed. Run %s and commit %s.", COMMAND, FILE)
                .isEqualTo(expected());
    }

    @Test
    void whatTheCodecWritesIsValidByTheFile() {
        Schema envelope = schemaOf("Envelope");
        RandomValues values = new RandomValues(3);
        for (int i = 0; i < 100; i++) {
            String json = new String(MessageCodec.encode(values.message()), StandardCharsets.UTF_8);
            assertThat(envelope.validate(json, InputFormat.JSON))
                    .as("%s; if the records have changed, run %s", json, COMMAND)
                    .isEmpty();
        }
        assertThat(envelope.validate("{\"version\": 1, \"message\": {\"@type\": \"Round\"}}", InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void aTraceMessageIsValidByTheFile() {
        String line = "{\"timeNs\": 2000000, \"at\": \"exp-i:8\", \"kind\": \"oob\", \"signal\": \"COMINIT\"}";

        assertThat(schemaOf("TraceBatch")
                        .validate(MessageCodec.encodeTrace("a \"b\"", 1, List.of(line, line)), InputFormat.JSON))
                .isEmpty();
    }
}
