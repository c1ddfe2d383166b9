package io.sasim.bus.wire;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Turns messages into {@code {"version": 1, "message": {...}}} in UTF-8, and back. */
public final class MessageCodec {
    /** The version of the envelope and of the protocol. {@link #contract} tells finer differences. */
    public static final int VERSION = 1;

    private static final Shape MESSAGE = new Shapes().of(Message.class);
    private static final String CONTRACT = checksum(schemas().toString());
    private static final JsonFactory JSON = JsonFactory.builder()
            // The whole message is in memory already, and one string can be a large write.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private MessageCodec() {}

    /** A checksum of all the messages' schemas. Processes work together only if theirs are equal. */
    public static String contract() {
        return CONTRACT;
    }

    public static byte[] encode(Message message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            out.writeStartObject().writeNumberProperty("version", VERSION).writeName("message");
            MESSAGE.write(out, message);
            out.writeEndObject();
        }
        return bytes.toByteArray();
    }

    /** Takes any bytes. Its time and memory are in proportion to their length. */
    public static Message decode(byte[] bytes) throws MalformedMessageException {
        try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), bytes)) {
            Shape.require(in.nextToken() == JsonToken.START_OBJECT, in, "an object");
            Shape.require("version".equals(in.nextName()), in, "the key 'version' first");
            Shape.require(in.nextIntValue(0) == VERSION, in, "version " + VERSION);
            Shape.require("message".equals(in.nextName()), in, "the key 'message'");
            in.nextToken();
            Message message = (Message) MESSAGE.read(in);
            Shape.require(in.nextToken() == JsonToken.END_OBJECT && in.nextToken() == null, in, "the end");
            return message;
        } catch (JacksonException e) {
            throw new MalformedMessageException("not valid JSON: " + e.getOriginalMessage());
        }
    }

    /** The body of a message on the trace topic. Each line is a JSON object already. */
    public static String encodeTrace(String fabric, long sequence, List<String> lines) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            out.writeStartObject()
                    .writeNumberProperty("version", VERSION)
                    .writeStringProperty("fabric", fabric)
                    .writeNumberProperty("sequence", sequence)
                    .writeArrayPropertyStart("lines");
            lines.forEach(out::writeRawValue);
            out.writeEndArray().writeEndObject();
        }
        return text.toString();
    }

    /** The JSON Schema of {@link Message} and of each type within it, by name. */
    static Map<String, Object> schemas() {
        Definitions definitions = new Definitions();
        MESSAGE.schema(definitions);
        return definitions.byName();
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
