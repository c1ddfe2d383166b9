package io.sasim.selector;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.phy.rig.Rig.NS;
import static io.sasim.phy.rig.Rig.US;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.OobSignal;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.spec.SelectorSpec.Revision;
import io.sasim.simulation.spec.SelectorSpec.Tolerance;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionSignalTest {
    private static final long[] NOMINAL = {0, 2 * MS, 10 * MS, 12 * MS, 20 * MS};

    private final Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);

    @ParameterizedTest
    @CsvSource({
        "WIDE,1600,8000,B", "WIDE,2390,8000,B", "WIDE,2000,7600,B", "WIDE,2000,8390,B",
        "WIDE,1590,8000,A", "WIDE,2400,8000,A", "WIDE,2000,7590,A", "WIDE,2000,8400,A",
        "TIGHT,1800,8000,B", "TIGHT,2190,8000,B", "TIGHT,2000,7800,B", "TIGHT,2000,8190,B",
        "TIGHT,1790,8000,A", "TIGHT,2200,8000,A", "TIGHT,2000,7790,A", "TIGHT,2000,8200,A",
        "WIDE,8000,2000,A"
    })
    void switchesOnlyWithinTheWindows(Tolerance tolerance, long t1Us, long t2Us, String active) {
        Bay tested = Bay.activeOnA(Revision.V1_0, tolerance);
        long t1 = t1Us * US;
        long t2 = t2Us * US;
        tested.cominits(tested.portB, 0, t1, t1 + t2, 2 * t1 + t2, 2 * (t1 + t2));

        assertThat(tested.active()).isEqualTo(active);
    }

    @Property(seed = "273", tries = 600)
    void eachIntervalIsJudgedToTheTickAtTheEdges(
            @ForAll Tolerance tolerance, @ForAll @Size(4) List<@From("errors") Long> errors) {
        long[] starts = new long[5];
        boolean inside = true;
        for (int i = 0; i < 4; i++) {
            long slack = (tolerance == Tolerance.WIDE ? 400 : 200) * US;
            // The errors are made for the wide window. Move them to the edges of the one under test.
            long error = errors.get(i) - Long.signum(errors.get(i)) * (400 * US - slack);
            starts[i + 1] = starts[i] + (i % 2 == 0 ? 2 : 8) * MS + error;
            inside &= -slack <= error && error < slack;
        }
        Bay tested = Bay.activeOnA(Revision.V1_0, tolerance);
        tested.cominits(tested.portB, starts);

        assertThat(tested.active()).isEqualTo(inside ? "B" : "A");
        Statistics.label("switched").collect(inside).coverage(checker -> {
            checker.check(true).count(n -> n > 50);
            checker.check(false).count(n -> n > 50);
        });
    }

    /** Distances from the nominal interval: nearly all within a few ticks of 0.4 ms, and mostly on the inside. */
    @Provide
    Arbitrary<Long> errors() {
        Arbitrary<Long> inward = Arbitraries.frequencyOf(
                Tuple.of(4, Arbitraries.longs().between(-1, 6)),
                Tuple.of(1, Arbitraries.longs().between(-100 * US, 200 * US)));
        return Combinators.combine(Arbitraries.of(-1, 1), inward).as((side, ticks) -> side * (400 * US - ticks));
    }

    @Test
    void theSwitchWaitsForTheEndOfTheFifthComreset() {
        long start = bay.rig.now();
        bay.cominits(bay.portB, NOMINAL);

        assertThat(bay.selector.path()).isEqualTo("PBPS5 PBPS6");
        assertThat(bay.selector.entered("PBPS5") - start).isEqualTo(20 * MS + (2560 + 525) * NS);
        assertThat(bay.drive.end().detected()).isEmpty();
    }

    @Test
    void portATakesTheDriveBackTheSameWay() {
        bay.cominits(bay.portB, NOMINAL);
        bay.cominits(bay.portA, NOMINAL);

        assertThat(bay.selector.path()).isEqualTo("PBPS5 PBPS6 PBPS3 PBPS4");
    }

    @Test
    void intervalsRunFromDetectionToDetection() {
        // Long bursts put the fourth of them 0.5 ms later, although the signal starts on time.
        bay.rig.deliver(bay.portB, 20 * MS, new CableEvent.Oob(320 * NS, 125 * US, 6, US));
        bay.cominits(bay.portB, 0, 2 * MS, 10 * MS, 12 * MS);
        bay.rig.run(20 * MS);

        assertThat(bay.portB.detected(OobSignal.COMINIT)).hasSize(5);
        assertThat(bay.active()).isEqualTo("A");
    }

    @Test
    void fourCominitsDoNotSwitch() {
        bay.cominits(bay.portB, 0, 2 * MS, 10 * MS, 12 * MS);
        bay.rig.run(100 * MS);

        assertThat(bay.active()).isEqualTo("A");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 11, 16})
    void aStrayCominitRuinsTheSignalAndAGoodOneStraightAfterSwitches(int strayMs) {
        bay.rig.deliver(bay.portB, strayMs * MS, OobSignal.COMINIT);
        bay.cominits(bay.portB, NOMINAL);
        assertThat(bay.active()).isEqualTo("A");

        bay.cominits(bay.portB, NOMINAL);
        assertThat(bay.active()).isEqualTo("B");
    }

    @Test
    void theTraceSaysWhyASignalWasIgnored() {
        bay.cominits(bay.portB, 0, 2400 * US);

        assertThat(bay.selector.notes())
                .containsExactly(
                        "ignored: COMINIT 2.4ms after the last, where T1 needs at least 1.6ms and less than 2.4ms");
    }

    @Test
    void otherSignalsAndTheActiveHostsComresetsDoNoHarm() {
        bay.rig.deliver(bay.portB, 5 * MS, OobSignal.COMSAS);
        bay.rig.deliver(bay.portB, 6 * MS, OobSignal.COMWAKE);
        bay.rig.deliver(bay.portA, 7 * MS, OobSignal.COMINIT);
        bay.cominits(bay.portB, NOMINAL);

        assertThat(bay.active()).isEqualTo("B");
    }

    @Test
    void onTheActivePortTheSignalOnlyResetsTheDrive() {
        bay.cominits(bay.portA, NOMINAL);

        assertThat(bay.selector.path()).isEmpty();
        assertThat(bay.drive.node().entries("DP1")).hasSize(5);
    }

    @Test
    void aSwitchForgetsAHalfReceivedSignal() {
        Arrays.stream(NOMINAL).forEach(start -> bay.rig.deliver(bay.portB, start, OobSignal.COMINIT));
        bay.rig.run(5 * MS);
        bay.cominits(bay.portA, NOMINAL);

        assertThat(bay.active()).isEqualTo("B");
    }
}
