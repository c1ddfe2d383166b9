package io.sasim.bus.wire;

import io.sasim.protocol.SasAddress;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The types that are one JSON token. */
enum Scalar implements Shape {
    BOOLEAN("true or false"),
    INT("an integer"),
    LONG("an integer"),
    DOUBLE("a number"),
    TEXT("a string"),
    BYTES("a Base64 string"),
    ADDRESS("a SAS address");

    private static final int ADDRESS_LENGTH = 18;

    private final String description;

    Scalar(String description) {
        this.description = description;
    }

    @Override
    public void write(JsonGenerator out, Object value) {
        switch (this) {
            case BOOLEAN -> out.writeBoolean((boolean) value);
            case INT -> out.writeNumber((int) value);
            case LONG -> out.writeNumber((long) value);
            case DOUBLE -> out.writeNumber((double) value);
            case TEXT, ADDRESS -> out.writeString(value.toString());
            case BYTES -> out.writeBinary((byte[]) value);
        }
    }

    @Override
    public Object read(JsonParser in) throws MalformedMessageException {
        Shape.require(startsAt(in.currentToken()), in, description);
        return switch (this) {
            case BOOLEAN -> in.getBooleanValue();
            case INT -> in.getIntValue();
            case LONG -> in.getLongValue();
            case DOUBLE -> in.getDoubleValue();
            case TEXT -> in.getString();
            case BYTES -> in.getBinaryValue();
            case ADDRESS -> address(in);
        };
    }

    private boolean startsAt(@Nullable JsonToken token) {
        return switch (this) {
            case BOOLEAN -> token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE;
            case INT, LONG -> token == JsonToken.VALUE_NUMBER_INT;
            case DOUBLE -> token == JsonToken.VALUE_NUMBER_INT || token == JsonToken.VALUE_NUMBER_FLOAT;
            case TEXT, BYTES, ADDRESS -> token == JsonToken.VALUE_STRING;
        };
    }

    private SasAddress address(JsonParser in) throws MalformedMessageException {
        String text = in.getString();
        boolean valid = text.length() == ADDRESS_LENGTH && text.startsWith("0x");
        for (int i = 2; valid && i < ADDRESS_LENGTH; i++) {
            valid = HexFormat.isHexDigit(text.charAt(i));
        }
        Shape.require(valid, in, description);
        return new SasAddress(HexFormat.fromHexDigitsToLong(text, 2, ADDRESS_LENGTH));
    }

    @Override
    public Map<String, Object> schema(Definitions definitions) {
        return switch (this) {
            case BOOLEAN -> Definitions.object("type", "boolean");
            case INT -> Definitions.object("type", "integer", "format", "int32");
            case LONG -> Definitions.object("type", "integer", "format", "int64");
            case DOUBLE -> Definitions.object("type", "number", "format", "double");
            case TEXT -> Definitions.object("type", "string");
            case BYTES -> Definitions.object("type", "string", "contentEncoding", "base64");
            case ADDRESS -> Definitions.object("type", "string", "pattern", "^0x[0-9a-fA-F]{16}$");
        };
    }
}
