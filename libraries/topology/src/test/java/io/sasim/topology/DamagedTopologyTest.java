package io.sasim.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class DamagedTopologyTest {
    private static final List<String> WORDS = List.of(
            "&a ",
            "*a",
            "<<: ",
            "!!str ",
            "? ",
            "- ",
            ": ",
            "\n",
            "\t",
            "---\n",
            "\"\\U",
            "\"\\x",
            "%YAML ",
            "%TAG ",
            "|",
            ">",
            "~",
            "[",
            "]",
            "{",
            "}",
            ",",
            "99999999999999999999",
            "-1",
            "ffffffffffffffff",
            "!%");

    @Property(tries = 3000, seed = "8")
    void isRefusedWithCausesOrReadsBackFromItsFullForm(@ForAll @LongRange(min = 0, max = 1L << 40) long seed) {
        String name = Presets.names().get((int) (seed % Presets.names().size()));
        String text = seed % 5 == 0 ? TopologyDocument.yaml(Presets.load("mixed")) : Presets.text(name);

        readsOrIsRefused(Damage.to(text, WORDS, seed));
    }

    @Property(tries = 500, seed = "8")
    void anyBytesAreRefusedWithCauses(@ForAll byte[] bytes) {
        readsOrIsRefused(bytes);
    }

    private static void readsOrIsRefused(byte[] bytes) {
        Topology topology;
        try {
            topology = Topologies.read(bytes, "damaged", TopologyLimits.DEFAULT);
        } catch (TopologyException e) {
            assertThat(e.problems())
                    .isNotEmpty()
                    .allSatisfy(problem -> assertThat(problem.cause()).doesNotContain("\n", "Exception"));
            return;
        }
        assertThat(Topologies.read(TopologyDocument.yaml(topology))).isEqualTo(topology);
    }
}
