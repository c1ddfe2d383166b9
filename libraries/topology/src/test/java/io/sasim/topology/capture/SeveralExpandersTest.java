package io.sasim.topology.capture;

import static io.sasim.topology.capture.CapturesTest.BELOW;
import static io.sasim.topology.capture.CapturesTest.TOP;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.simulation.spec.ExpanderSpec;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which phys of a capture belong to one expander, and which expanders are neighbours. */
class SeveralExpandersTest {
    private static final String LOW = "phy 0:T:attached:[5000c50000000011:00  t(SSP)]  6 Gbps\n";
    private static final String HIGH = "phy 8:T:attached:[5000c50000000021:00  t(SSP)]  6 Gbps\n";

    @Test
    void aCableThatBothEndsShowJoinsThemWhateverTheirBridgesAddresses() {
        Imported imported = Imported.from(TOP, BELOW.replace("50000000000002f4", "5001111111111104"));

        assertThat(imported.topology().devices(ExpanderSpec.class)).hasSize(2);
        assertThat(imported.across("exp1:4")).isEqualTo("exp2:0");
    }

    @Test
    void aGuessIsNotedAndDoesNotTakeTheNeighbourOfAnother() {
        String otherTop = TOP.replace("00000001f", "5555555af")
                .replace("00000002ff", "00000004ff")
                .replace("5000c5", "5000c6")
                .replace("a00:0", "b00:0");
        String otherBelow = BELOW.replace("00000001ff", "00000003ff")
                .replace("00000002f4", "6666666af4")
                .replace("5000c5", "5000c6");

        Imported imported = Imported.from(otherTop, BELOW, TOP, otherBelow);

        assertThat(Stream.of("exp1:4", "exp3:4").map(imported::across)).containsExactly("exp4:0", "exp2:0");
        assertThat(imported.notes()).containsOnlyOnce("is taken to be").contains("phy 4 is taken to be exp4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/bsg/%s", "== /dev/bsg/%s ==", "%s:", "### %s"})
    void aLoopsHeadingsPartExpanders(String heading) {
        Imported imported = Imported.from(
                heading.formatted("expander-6:0") + "\n" + LOW + heading.formatted("expander-7:0") + "\n" + HIGH);

        assertThat(Stream.of("exp1:0", "exp2:8").map(imported::across)).containsExactly("exp1-disk0:0", "exp2-disk8:0");
    }

    @Test
    void physInAnyOrderAreOfOneExpanderUnlessTheyShowACableBetweenThem() {
        Imported one = Imported.from(HIGH + LOW);
        Imported two = Imported.from("""
                phy 8:T:attached:[50000000000002ff:00 exp t(SMP)]  6 Gbps
                phy 0:S:attached:[50000000000001ff:08 exp t(SMP)]  6 Gbps
                """);

        assertThat(one.topology().devices(ExpanderSpec.class)).hasSize(1);
        assertThat(one.notes()).contains("The phys from file1:2 on are taken to be of the same expander");
        assertThat(two.topology().devices(ExpanderSpec.class)).hasSize(2);
        assertThat(two.across("exp1:8")).isEqualTo("exp2:0");
    }

    @Test
    void theMixedLinesOfTwoHostsAreSortedOut() {
        Imported imported = Imported.from("""
                $ pdsh -w n1,n2 smp_rep_general /dev/bsg/expander-0:0
                n2:   number of phys: 20
                n1:   number of phys: 10
                $ pdsh -w n1,n2 smp_discover /dev/bsg/expander-0:0
                n1:   phy   4:T:attached:[5000c50000000011:00  t(SSP)]  6 Gbps
                n2:   phy   4:T:attached:[5000c50000000021:00  t(SSP)]
                3 Gbps
                n1:   phy   5:T:attached:[5000c50000000031:00  t(SSP)]  6 Gbps
                n2:   phy   6:T:attached:[5000c50000000041:00  t(SSP)]  6 Gbps
                """);

        assertThat(imported.topology().devices(ExpanderSpec.class))
                .extracting(ExpanderSpec::ports)
                .containsExactly(20, 10);
        assertThat(imported.shows("exp1", 4)).isEqualTo("0x5000c50000000021:0 sas 3G");
        assertThat(imported.shows("exp1", 6)).isEqualTo("0x5000c50000000041:0 sas 6G");
        assertThat(imported.shows("exp2", 5)).isEqualTo("0x5000c50000000031:0 sas 6G");
        assertThat(imported.notes()).contains("From file1:6.", "From file1:5.");
    }
}
