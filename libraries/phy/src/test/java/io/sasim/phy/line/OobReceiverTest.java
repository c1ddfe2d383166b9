package io.sasim.phy.line;

import static io.sasim.phy.rig.Rig.NS;
import static io.sasim.phy.rig.Rig.US;
import static io.sasim.protocol.OobSignal.COMINIT;
import static io.sasim.protocol.OobSignal.COMSAS;
import static io.sasim.protocol.OobSignal.COMWAKE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.protocol.OobSignal;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.device.Unit;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OobReceiverTest {
    private static final long OOBI = 8;

    private final Rig rig = new Rig();
    private final Phy<Probe> probe = Phy.of(rig, Probe::new);

    /** A line, and when it last reported each event. */
    private static final class Probe implements Unit.Behaviour {
        final Map<PhyEvent, Long> heard = new EnumMap<>(PhyEvent.class);
        final Line line;

        Probe(Unit unit) {
            line = new Line(unit, 0, event -> heard.put(event, unit.now()));
        }

        @Override
        public void receive(int port, CableEvent event) {
            line.receive(event);
        }

        @Override
        public long fingerprint() {
            return 0;
        }
    }

    @BeforeEach
    void powerOn() {
        rig.powerOn();
    }

    @ParameterizedTest
    @CsvSource({"COMWAKE,160,280", "COMINIT,480,800", "COMSAS,1440,2400"})
    void transmitsSixPairsAndTheNegationTime(OobSignal signal, int idle, int negation) {
        probe.tell(it -> it.line.send(signal));
        rig.run(20 * US);

        assertThat(probe.end().sent(new CableEvent.Oob(idle * OOBI, 160 * OOBI, 6, negation * OOBI)))
                .containsExactly(0L);
        assertThat(probe.machine().heard).containsEntry(PhyEvent.OOB_SENT, (6 * (idle + 160) + negation) * OOBI);
    }

    @ParameterizedTest
    @CsvSource({"COMWAKE,160,175", "COMINIT,480,525", "COMSAS,1440,1575"})
    void detectsAtTheFourthBurstAndCompletesAfterTheNegationTime(OobSignal signal, int idle, int negationNs) {
        rig.deliver(probe.end(), 0, signal);
        rig.run(20 * US);

        long pair = (idle + 160) * OOBI;
        assertThat(probe.machine().heard)
                .isEqualTo(Map.of(
                        PhyEvent.detected(signal), 4 * pair, PhyEvent.completed(signal), 6 * pair + negationNs * NS));
    }

    @ParameterizedTest
    @CsvSource({
        "54.9,",
        "55,COMWAKE",
        "101.3,COMWAKE",
        "112,COMWAKE",
        "174.9,COMWAKE",
        "175,COMINIT",
        "304,COMINIT",
        "336,COMINIT",
        "524.9,COMINIT",
        "525,COMSAS",
        "911.7,COMSAS",
        "1008,COMSAS",
        "1574.9,COMSAS",
        "1575,"
    })
    void classifiesByIdleTime(double idleNs, OobSignal expected) {
        rig.deliver(probe.end(), 0, new CableEvent.Oob(Math.round(idleNs * NS), 160 * OOBI, 6, 2 * US));
        rig.run(20 * US);

        assertThat(probe.end().detected()).isEqualTo(Stream.ofNullable(expected).toList());
    }

    @ParameterizedTest
    @CsvSource({"99,0", "100,1", "900,1"})
    void anyBurstOfAtLeast100NsCounts(int burstNs, int detections) {
        rig.deliver(probe.end(), 0, new CableEvent.Oob(320 * NS, burstNs * NS, 6, US));
        rig.run(20 * US);

        assertThat(probe.end().detected(COMINIT)).hasSize(detections);
    }

    @ParameterizedTest
    @CsvSource({"3,0", "4,1", "40,1"})
    void needsFourBurstsAndDetectsALongSignalOnce(int bursts, int detections) {
        rig.deliver(probe.end(), 0, cominit(bursts));
        rig.run(40 * US);

        assertThat(probe.end().detected(COMINIT)).hasSize(detections);
    }

    @ParameterizedTest
    @CsvSource({"524,1", "526,2"})
    void detectsTheSameSignalAgainOnlyAfterANegationTime(int silenceNs, int detections) {
        rig.deliver(probe.end(), 0, COMINIT);
        rig.deliver(probe.end(), 6 * 640 * OOBI + (silenceNs - 320) * NS, COMINIT);
        rig.run(20 * US);

        assertThat(probe.end().detected(COMINIT)).hasSize(detections);
    }

    @Test
    void burstsAddUpAcrossEventsWithNoPauseBetween() {
        rig.deliver(probe.end(), 0, cominit(2));
        rig.deliver(probe.end(), 2 * 640 * OOBI, cominit(2));
        rig.run(20 * US);

        assertThat(probe.end().detected(COMINIT)).containsExactly(4 * 640 * OOBI);
    }

    @Test
    void aSignalCutBeforeItsFourthBurstEndsIsLost() {
        rig.deliver(probe.end(), 0, COMINIT);
        rig.deliver(probe.end(), 4 * 640 * OOBI - 1, CableEvent.IDLE);
        rig.run(20 * US);

        assertThat(probe.machine().heard).isEmpty();
    }

    @Test
    void aSignalThatStartsAsAnotherIsDetectedNeedsItsOwnFourBursts() {
        rig.deliver(probe.end(), 0, COMWAKE);
        rig.deliver(probe.end(), 4 * 320 * OOBI, COMSAS);
        rig.run(20 * US);

        assertThat(probe.end().detected(COMWAKE)).containsExactly(4 * 320 * OOBI);
        assertThat(probe.end().detected(COMSAS)).containsExactly(4 * (320 + 1600) * OOBI);
    }

    private static CableEvent cominit(int bursts) {
        return new CableEvent.Oob(480 * OOBI, 160 * OOBI, bursts, 800 * OOBI);
    }
}
