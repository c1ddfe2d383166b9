package io.sasim.management.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class VcdWriterTest {
    private static TraceEntry sent(long timeNs, String kind, Object... members) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("direction", "tx"));
        for (int i = 0; i < members.length; i += 2) {
            fields.put((String) members[i], members[i + 1]);
        }
        return new TraceEntry(timeNs, "exp:1", kind, fields);
    }

    private static String dump(long sinceNs, long untilNs, TraceEntry... trace) throws IOException {
        StringBuilder out = new StringBuilder();
        VcdWriter.write(List.of(trace), sinceNs, untilNs, out);
        return out.toString();
    }

    /** The changes of one variable, as {@code time=value}. */
    private static List<String> changes(String dump, String variable) {
        Matcher declared = Pattern.compile(" 1 (\\S+) " + variable + " ").matcher(dump);
        assertThat(declared.find()).as(variable).isTrue();
        Pattern change = Pattern.compile("(?:([01])|s(\\S+) )" + declared.group(1));
        List<String> found = new ArrayList<>();
        String time = "";
        for (String line : dump.lines().toList()) {
            Matcher value = change.matcher(line);
            if (line.startsWith("#")) {
                time = line.substring(1);
            } else if (value.matches()) {
                found.add(time + "=" + (value.group(1) == null ? value.group(2) : value.group(1)));
            }
        }
        return found;
    }

    @Test
    void cominitIsSixBurstsAfter320NsOfIdleEach() throws IOException {
        String dump = dump(0, Long.MAX_VALUE, sent(1000, "oob", "signal", "COMINIT"));

        assertThat(String.join(" ", changes(dump, "exp_1_tx")))
                .isEqualTo("0=0 1320=1 1426=0 1746=1 1853=0 2173=1 2280=0 2600=1 2706=0 3026=1 3133=0 3453=1 3560=0");
        assertThat(changes(dump, "exp_1_cominit")).containsExactly("0=0", "1000=1", "4093=0");
        assertThat(changes(dump, "exp_1_comwake")).containsExactly("0=0");
    }

    @Test
    void whatIsSentNextCutsASignalShort() throws IOException {
        String dump = dump(
                0,
                Long.MAX_VALUE,
                sent(1000, "oob", "signal", "COMRESET"),
                sent(1400, "stream", "stream", "DC idle"),
                sent(2000, "stream", "stream", "idle dwords", "rate", "3G"));

        assertThat(changes(dump, "exp_1_tx")).containsExactly("0=0", "1320=1", "1400=0", "2000=1");
        assertThat(changes(dump, "exp_1_cominit")).containsExactly("0=0", "1000=1", "1400=0");
        assertThat(changes(dump, "exp_1_sending"))
                .containsExactly("0=-", "1000=COMRESET", "1400=-", "2000=idle_dwords@3G");
    }

    @Test
    void aMistimedSignalKeepsItsOwnTimes() throws IOException {
        TraceEntry odd =
                sent(10, "oob", "signal", "UNKNOWN", "idleNs", 20L, "burstNs", 5L, "bursts", 2, "negationNs", 100L);

        assertThat(changes(dump(0, Long.MAX_VALUE, odd), "exp_1_tx"))
                .containsExactly("0=0", "30=1", "35=0", "55=1", "60=0");
    }

    @Test
    void aWindowStartsWithTheValuesThatEarlierLinesLeft() throws IOException {
        String dump = dump(
                500,
                1350,
                sent(100, "stream", "stream", "SYNC", "rate", "3G"),
                new TraceEntry(100, "exp:1", "state", Map.of("to", "SP22:SATA_PHY_Ready")),
                sent(1000, "oob", "signal", "COMINIT"));

        assertThat(changes(dump, "exp_1_tx")).containsExactly("500=1", "1000=0", "1320=1");
        assertThat(changes(dump, "exp_1_state")).containsExactly("500=SP22:SATA_PHY_Ready");
    }

    @Test
    void endsWhoseNamesDifferOnlyInPunctuationStayApart() throws IOException {
        String dump = dump(
                0,
                Long.MAX_VALUE,
                new TraceEntry(1, "a-b", "state", Map.of("to", "one")),
                new TraceEntry(2, "a.b", "state", Map.of("to", "two")));

        assertThat(changes(dump, "a_b_state")).containsExactly("0=-", "1=one");
        assertThat(changes(dump, "a_b__state")).containsExactly("0=-", "2=two");
    }
}
