package io.sasim.phy.sp;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.phy.rig.Rig.US;
import static io.sasim.protocol.LinkRate.G12;
import static io.sasim.protocol.LinkRate.G1_5;
import static io.sasim.protocol.LinkRate.G3;
import static io.sasim.protocol.LinkRate.G6;
import static io.sasim.simulation.cable.CableEvent.Pattern.ALIGN_0;
import static io.sasim.simulation.spec.SelectorRules.PROPOSAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.phy.sata.DpMachine;
import io.sasim.phy.sata.HpMachine;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.NegotiatedRate;
import io.sasim.protocol.OobSignal;
import io.sasim.protocol.PowerMode;
import io.sasim.protocol.RateRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SataBridgeTest {
    /** 2,048 dwords at 1.5G: 54.6 us. */
    private static final long RATE_WINDOW = 2048 * 40 * 8;

    private final Rig rig = new Rig();
    private Phy<SpMachine> host;
    private Phy<DpMachine> drive;

    private void link(SpSettings settings, LinkRate driveRate) {
        host = Phy.sp(rig, settings);
        drive = Phy.dp(rig, driveRate, false);
        rig.cable(host.end(), drive.end());
        rig.powerOn();
        rig.run(MS);
    }

    @Test
    void anUnansweredComsasTurnsThePhyIntoASataHost() {
        link(Phy.bridge(G12, PROPOSAL), G6);

        assertThat(host.node().path()).isEqualTo("SP0 SP3 SP4 SP7 SP16 SP17 SP18 SP19 SP20 SP21 SP22");
        assertThat(drive.end().detected()).containsExactly(OobSignal.COMINIT, OobSignal.COMSAS, OobSignal.COMWAKE);
        assertThat(host.machine().linkRate()).isEqualTo(G6);
        assertThat(host.machine().firstFis()).asHexString().isEqualTo(Phy.FIRST_FIS);
        assertThat(host.machine().sataDeviceAttached()).isTrue();
        assertThat(host.machine().portSelectorAttached()).isFalse();
        assertThat(host.changes()).endsWith(PhyChange.LINK_READY, PhyChange.FIS_RECEIVED);
    }

    @Test
    void aFastDriveStepsDownAfterTwoUnansweredWindows() {
        link(Phy.bridge(G1_5, PROPOSAL), G6);

        long first = drive.node().entered("DP6");
        assertThat(drive.end().sent(ALIGN_0, G6)).containsExactly(first);
        assertThat(drive.end().sent(ALIGN_0, G3)).containsExactly(first + RATE_WINDOW);
        assertThat(drive.end().sent(ALIGN_0, G1_5)).containsExactly(first + 2 * RATE_WINDOW);
        assertThat(host.node().entered("SP22") - first).isBetween(2 * RATE_WINDOW, 2 * RATE_WINDOW + US);
        assertThat(drive.machine().linkRate()).isEqualTo(G1_5);
    }

    @Test
    void noCommonRateIsAPhyResetProblemThroughTheRetries() {
        link(new SpSettings(Phy.IDENTITY, new RateRange(G3, G6), 100 * MS, true, true, false, PROPOSAL), G1_5);

        assertThat(host.node().path()).endsWith("SP19");
        assertThat(host.machine().errorLog().get(PhyErrorLog.Counter.PHY_RESET_PROBLEMS))
                .isEqualTo(1);
        assertThat(host.machine().negotiatedRate(true)).isEqualTo(NegotiatedRate.PHY_RESET_PROBLEM);
        assertThat(host.machine().sataDeviceAttached()).isFalse();
    }

    @Test
    void aPhyWithNoBridgeLeavesASataDriveAlone() {
        link(new SpSettings(Phy.IDENTITY, RateRange.upTo(G6), 100 * MS, false, false, false, PROPOSAL), G6);
        rig.run(250 * MS);

        assertThat(host.machine().stateName()).isEqualTo("SP2:OOB_NoCOMSASTimeout");
        assertThat(host.end().sent(OobSignal.COMWAKE)).isEmpty();
    }

    @Test
    void aSasPhyDoesNotLinkWithASataHost() {
        host = Phy.sp(rig, G6);
        Phy<HpMachine> other = Phy.hp(rig, G6, false);
        rig.cable(host.end(), other.end());
        rig.powerOn();
        rig.run(250 * MS);

        assertThat(host.node().path()).contains("SP17").doesNotContain("SP22");
        assertThat(other.node().path()).doesNotContain("HP8");
    }

    @Test
    void spinupHoldLastsUntilALinkReset() {
        link(new SpSettings(Phy.IDENTITY, RateRange.upTo(G6), 100 * MS, true, true, true, PROPOSAL), G6);
        rig.run(500 * MS);
        assertThat(host.machine().negotiatedRate(true)).isEqualTo(NegotiatedRate.SPINUP_HOLD);
        assertThat(host.machine().sataDeviceAttached()).isTrue();
        assertThat(host.changes()).containsOnlyOnce(PhyChange.SPINUP_HOLD);

        host.tell(SpMachine::linkReset);
        rig.run(MS);
        assertThat(host.machine().firstFis()).isNotNull();
    }

    @Test
    void onlyALinkResetLeavesTheAffiliationAlone() {
        link(Phy.bridge(G6, PROPOSAL), G6);
        host.forget();
        host.tell(SpMachine::linkReset);
        rig.run(MS);
        assertThat(host.changes()).containsExactly(PhyChange.LINK_LOST, PhyChange.LINK_READY, PhyChange.FIS_RECEIVED);

        host.tell(SpMachine::hardReset);
        assertThat(host.changes()).contains(PhyChange.RESTARTED);
    }

    @ParameterizedTest
    @CsvSource({"PARTIAL,SP23,DP8", "SLUMBER,SP24,DP9"})
    void aLinkSleepsAndWakesWithNoBroadcast(PowerMode mode, String hostState, String driveState) {
        link(Phy.bridge(G3, PROPOSAL), G6);
        host.forget();
        host.tell(sp -> sp.requestPowerMode(mode));
        rig.run(500 * MS);
        assertThat(host.node().path()).isEqualTo(hostState);
        assertThat(drive.node().path()).endsWith(driveState);
        assertThat(host.machine().asleep()).isTrue();

        host.tell(sp -> sp.requestPowerMode(PowerMode.ACTIVE));
        rig.run(10 * US);
        assertThat(host.machine().asleep()).isFalse();
        assertThat(drive.machine().linkRate()).isEqualTo(G3);
        assertThat(host.changes()).isEmpty();
    }

    @Test
    void linksWheneverTheDrivePowersOn() {
        for (long late = 0; late < 40 * US; late += US / 4) {
            Rig fresh = new Rig();
            Phy<SpMachine> phy = Phy.sp(fresh, G6);
            Phy<DpMachine> disk = Phy.dp(fresh, G6, false);
            fresh.cable(phy.end(), disk.end());
            phy.node().power(true);
            fresh.run(late);
            disk.node().power(true);
            fresh.run(110 * MS);

            assertThat(phy.machine().firstFis()).as("%d ticks late", late).isNotNull();
            assertThat(phy.machine().portSelectorAttached()).isFalse();
        }
    }
}
