package io.sasim.bus.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.cable.CableEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageCodecTest {
    @Test
    void aRoundHasTheDocumentedForm() throws Exception {
        String json = """
                {"version":1,"message":{"@type":"Round","number":7,"calls":[{"device":3,"time":24000000,\
                "operation":{"@type":"Instant","unit":0,"arrivals":[{"port":1,"event":\
                {"@type":"Oob","idleTicks":3840,"burstTicks":1280,"bursts":6,"negationTicks":6400}}]}}]}}""";
        var cominit = new Operation.Arrival(1, new CableEvent.Oob(3840, 1280, 6, 6400));
        var round = new Message.Round(7, List.of(new Call(3, 24_000_000, new Operation.Instant(0, List.of(cominit)))));

        assertThat(new String(MessageCodec.encode(round), UTF_8)).isEqualTo(json);
        assertThat(MessageCodec.decode(json.getBytes(UTF_8))).isEqualTo(round);
    }

    @Property(tries = 300, seed = "1")
    void everyMessageComesBackAsItWasSent(@ForAll long seed) throws Exception {
        Message message = new RandomValues(seed).message();

        Message decoded = MessageCodec.decode(MessageCodec.encode(message));

        // Records compare arrays by identity, and the recursive comparison does not tell two empty records apart.
        assertThat(decoded).usingRecursiveComparison().isEqualTo(message);
        assertThat(withoutArrays(decoded)).isEqualTo(withoutArrays(message));
    }

    private static String withoutArrays(Message message) {
        return message.toString().replaceAll("\\[B@\\w+", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                    | expected an object
            {"version":2,"message":{"@type":"Close"}}                             | expected version 1
            {"version":1,"message":{"@type":"java.lang.Runtime"}}                 | expected one of [Close,
            {"version":1,"message":{"reason":"x"}}                                | starts with @type
            {"version":1,"message":{"@type":"Failed"}}                            | the key 'reason' at '/message'
            {"version":1,"message":{"@type":"Failed","reason":null}}              | a string at '/message/reason'
            {"version":1,"message":{"@type":"Failed","reason":"a","reason":"b"}}  | given once
            {"version":1,"message":{"@type":"Close","more":1}}                    | known key
            {"version":1,"message":{"@type":"Round","number":1,"calls":[null]}}   | an object at '/message/calls/0'
            {"version":1,"message":{"@type":"Round","number":1.5,"calls":[]}}     | an integer
            {"version":1,"message":{"@type":"Round","number":99999999999999999999 | not valid JSON
            {"version":1,"message":{"@type":"Round","number":1,"calls":[          | not valid JSON
            {"version":1,"message":{"@type":"Close"}}{}                           | expected the end
            """)
    void aBadMessageIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> MessageCodec.decode(json.getBytes(UTF_8)))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 3000, seed = "2")
    void damagedBytesAreRefusedOrAreAMessageInTheirOwnRight(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        byte[] bytes = MessageCodec.encode(new RandomValues(seed).message());
        for (int damage = 1 + random.nextInt(3); damage > 0; damage--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? bytes[random.nextInt(bytes.length)] : (byte) random.nextInt();
        }
        Message decoded;
        try {
            decoded = MessageCodec.decode(
                    random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
        } catch (MalformedMessageException e) {
            assertThat(e).hasMessageMatching("(?s)(expected|not valid JSON).*");
            return;
        }
        byte[] again = MessageCodec.encode(decoded);
        assertThat(MessageCodec.encode(MessageCodec.decode(again))).isEqualTo(again);
    }

    record Unfit(Map<String, String> settings) {}

    @Test
    void aTypeThatCannotCrossTheBusIsNamed() {
        assertThatThrownBy(() -> new Shapes().of(Unfit.class)).hasMessageContaining("cannot carry a java.util.Map");
    }
}
