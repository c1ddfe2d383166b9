package io.sasim.bus.wire;

import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;

/** The JSON form of one Java type. Writer, reader and schema stand together, so that they cannot drift apart. */
interface Shape {
    void write(JsonGenerator out, Object value);

    /** Reads the value that starts at the current token, and stops on its last token. */
    Object read(JsonParser in) throws MalformedMessageException;

    /** Its JSON Schema. A named type adds itself to {@code definitions} and returns a reference. */
    Map<String, Object> schema(Definitions definitions);

    static void require(boolean holds, JsonParser in, String expected) throws MalformedMessageException {
        if (!holds) {
            throw mismatch(in, expected);
        }
    }

    static MalformedMessageException mismatch(JsonParser in, String expected) {
        return new MalformedMessageException(
                "expected " + expected + " at '" + in.streamReadContext().pathAsPointer() + "'");
    }
}
