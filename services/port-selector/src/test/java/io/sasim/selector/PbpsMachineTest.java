package io.sasim.selector;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.phy.rig.Rig.US;
import static io.sasim.protocol.OobSignal.COMINIT;
import static io.sasim.protocol.OobSignal.COMSAS;
import static io.sasim.protocol.OobSignal.COMWAKE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.rig.Rig;
import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.OobSignal;
import io.sasim.protocol.SasAddress;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.cable.Connection;
import io.sasim.simulation.spec.SelectorSpec;
import io.sasim.simulation.spec.SelectorSpec.Revision;
import io.sasim.simulation.spec.SelectorSpec.Selection;
import io.sasim.simulation.spec.SelectorSpec.Tolerance;
import io.sasim.simulation.trace.TraceLine;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The selector alone, with the hosts played by the test. */
class PbpsMachineTest {
    private static Bay powered(Revision revision, Selection selection) {
        Bay bay = new Bay(new Rig(), revision, selection, Tolerance.WIDE);
        bay.selector.power(true);
        bay.rig.run(MS);
        return bay;
    }

    @ParameterizedTest
    @CsvSource({"DRAFT_0_75,1", "V1_0,0"})
    void powersOnWithNoActivePortAndOnlyTheDraftSendsCominit(Revision revision, int cominits) {
        Bay bay = powered(revision, Selection.PROTOCOL);

        assertThat(bay.selector.path()).isEqualTo("PBPS1 PBPS2");
        assertThat(bay.active()).isEqualTo("none");
        assertThat(bay.portA.sent(COMINIT)).hasSize(cominits);
        assertThat(bay.portB.sent(COMINIT)).hasSize(cominits);
        assertThat(bay.devicePort.sent()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"COMINIT,B,1", "COMWAKE,B,1", "COMSAS,none,0"})
    void theFirstComresetOrComwakeSelectsItsPortAndReachesTheDrive(OobSignal signal, String active, int relayed) {
        Bay bay = powered(Revision.V1_0, Selection.PROTOCOL);
        bay.rig.deliver(bay.portB, 0, signal);
        bay.rig.run(MS);

        assertThat(bay.active()).isEqualTo(active);
        assertThat(bay.devicePort.sent(signal)).hasSize(relayed);
    }

    @ParameterizedTest
    @CsvSource({"0,A", "1,B"})
    void portAWinsATie(long ticksLate, String active) {
        Bay bay = powered(Revision.V1_0, Selection.PROTOCOL);
        bay.rig.deliver(bay.portB, 0, COMINIT);
        bay.rig.deliver(bay.portA, ticksLate, COMINIT);
        bay.rig.run(MS);

        assertThat(bay.active()).isEqualTo(active);
        assertThat(bay.devicePort.sent(COMINIT)).hasSize(1);
    }

    @Test
    void withNoActivePortTheDrivesCominitGoesToBothHosts() {
        Bay bay = powered(Revision.V1_0, Selection.PROTOCOL);
        bay.drive.node().power(true);
        bay.rig.run(MS);

        assertThat(bay.portA.sent(COMINIT)).hasSize(1);
        assertThat(bay.portB.sent(COMINIT)).hasSize(1);
        assertThat(bay.active()).isEqualTo("none");
    }

    @Test
    void signalsOfTheActiveHostKeepTheirRelativeTiming() {
        Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        long start = bay.rig.now();
        bay.rig.deliver(bay.portA, 0, COMINIT);
        bay.rig.deliver(bay.portA, 7 * US, COMSAS);
        bay.rig.deliver(bay.portA, 31 * US, COMWAKE);
        bay.rig.run(MS);

        assertThat(bay.devicePort.sent()).map(line -> line.time() - start).containsExactly(2 * US, 9 * US, 33 * US);
        assertThat(bay.drive.end().detected()).containsExactly(COMINIT, COMSAS, COMWAKE);
        assertThat(bay.portB.sent()).isEmpty();
        assertThat(bay.active()).isEqualTo("A");
    }

    @Test
    void theActivePortAnswersComwakeAndThenTheDrivesCominit() {
        Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        bay.cominits(bay.portA, 0);

        assertThat(bay.portA.sent())
                .map(TraceLine.Transmitted::event)
                .containsExactly(CableEvent.Oob.of(COMWAKE), CableEvent.Oob.of(COMINIT));
        assertThat(bay.drive.end().detected()).containsExactly(COMINIT);
    }

    @ParameterizedTest
    @CsvSource({"V1_0,1", "DRAFT_0_75,0"})
    void theInactivePortPassesNothingOnAndOnlyRevision1Answers(Revision revision, int comwakes) {
        Bay bay = Bay.activeOnA(revision, Tolerance.WIDE);
        bay.rig.deliver(bay.portB, 20 * US, COMWAKE);
        bay.rig.deliver(bay.portB, 40 * US, new CableEvent.Stream(CableEvent.Pattern.ALIGN_0, LinkRate.G3));
        bay.cominits(bay.portB, 0);

        assertThat(bay.portB.sent(COMWAKE)).hasSize(comwakes);
        assertThat(bay.portB.sent()).hasSize(comwakes);
        assertThat(bay.devicePort.sent()).isEmpty();
        assertThat(bay.selector.path()).isEmpty();
    }

    @Test
    void inBandTrafficPassesAtOnceAndUnread() {
        Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        // A Register Host-to-Device FIS with SRST set.
        byte[] softwareReset = HexFormat.of().parseHex("27" + "00".repeat(14) + "04" + "00".repeat(4));
        CableEvent frame = new CableEvent.Frame(CableEvent.FrameType.FIS, softwareReset);
        long start = bay.rig.now();
        bay.rig.deliver(bay.portA, 0, frame);
        bay.rig.deliver(bay.devicePort, US, frame);
        bay.rig.run(MS);

        assertThat(bay.devicePort.sent(frame)).containsExactly(start);
        assertThat(bay.portA.sent(frame)).containsExactly(start + US);
        assertThat(bay.portB.sent()).isEmpty();
        assertThat(bay.selector.path()).isEmpty();
    }

    @Test
    void onlyTheActivePortCarriesConnections() {
        Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        Connection command = new Connection(
                ConnectionProtocol.STP, SasAddress.NONE, SasAddress.NONE, LinkRate.G3, new byte[20], new byte[0]);

        assertThat(bay.selector.call(new Operation.Open(SelectorSpec.PORT_A, command)))
                .isEqualTo(new Answer.Forward(SelectorSpec.DEVICE_PORT, null));
        assertThat(bay.selector.call(new Operation.Open(SelectorSpec.PORT_B, command)))
                .isEqualTo(Answer.SILENCE);
    }

    @Test
    void aPowerCycleForgetsTheActivePort() {
        Bay bay = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        bay.selector.power(false);
        bay.selector.power(true);

        assertThat(bay.active()).isEqualTo("none");
    }

    @Test
    void aSelectorHasOneMechanism() {
        Bay protocol = Bay.activeOnA(Revision.V1_0, Tolerance.WIDE);
        assertThat(protocol.selector.call(new Operation.SideBand(SelectorSpec.PORT_B)))
                .isInstanceOf(Answer.Declined.class);
        assertThat(protocol.active()).isEqualTo("A");

        Bay sideBand = powered(Revision.V1_0, Selection.SIDE_BAND);
        sideBand.cominits(sideBand.portB, 0, 2 * MS, 10 * MS, 12 * MS, 20 * MS);
        assertThat(sideBand.active()).isEqualTo("A");
    }

    @Test
    void theSelectLineOutlastsAPowerCycle() {
        Bay bay = powered(Revision.V1_0, Selection.SIDE_BAND);
        bay.selector.power(false);
        bay.selector.call(new Operation.SideBand(SelectorSpec.PORT_B));
        assertThat(bay.active()).isEqualTo("none");

        bay.selector.power(true);
        assertThat(bay.active()).isEqualTo("B");
    }
}
