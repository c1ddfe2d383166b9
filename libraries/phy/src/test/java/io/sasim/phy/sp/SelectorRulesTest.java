package io.sasim.phy.sp;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.phy.rig.Rig.NS;
import static io.sasim.phy.rig.Rig.US;
import static io.sasim.protocol.LinkRate.G6;
import static io.sasim.protocol.OobSignal.COMINIT;
import static io.sasim.protocol.OobSignal.COMSAS;
import static io.sasim.protocol.OobSignal.COMWAKE;
import static io.sasim.simulation.spec.SelectorRules.PROPOSAL;
import static io.sasim.simulation.spec.SelectorRules.PUBLISHED;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.NegotiatedRate;
import io.sasim.protocol.OobSignal;
import io.sasim.protocol.RateRange;
import io.sasim.simulation.spec.SelectorRules;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The selector bit and SP25, on a phy whose peer is played by the test. */
class SelectorRulesTest {
    private final Rig rig = new Rig();
    private Phy<SpMachine> phy;

    private void start(SelectorRules rules, long hotPlugMs, boolean bridge) {
        phy = Phy.sp(
                rig, new SpSettings(Phy.IDENTITY, RateRange.upTo(G6), hotPlugMs * MS, bridge, bridge, false, rules));
        rig.powerOn();
    }

    private void hear(OobSignal signal) {
        rig.deliver(phy.end(), 0, signal);
        rig.run(10 * US);
    }

    @ParameterizedTest
    @CsvSource({"SP0,-1,0,true", "SP1,-1,5000,true", "SP3,0,2000,true", "SP4,0,5000,true", "SP7,0,12000,false"})
    void comwakeSetsTheBitWhileThePhyAwaitsAnAnswer(String state, int cominitNs, int comwakeNs, boolean set) {
        start(PROPOSAL, 100, true);
        if (cominitNs >= 0) {
            rig.deliver(phy.end(), cominitNs * NS, COMINIT);
        }
        rig.deliver(phy.end(), comwakeNs * NS, COMWAKE);
        rig.run((comwakeNs + 900) * NS);

        assertThat(phy.node().path()).endsWith(state);
        assertThat(phy.machine().portSelectorAttached()).isEqualTo(set);
    }

    @ParameterizedTest
    @EnumSource(SelectorRules.class)
    void aPhyWithNoBridgeNeverSetsTheBit(SelectorRules rules) {
        start(rules, 100, false);
        hear(COMWAKE);

        assertThat(phy.end().detected()).containsExactly(COMWAKE);
        assertThat(phy.machine().portSelectorAttached()).isFalse();
    }

    @Test
    void theProposalClearsTheBitAtEachProbeAndBroadcastsNothing() {
        start(PROPOSAL, 100, true);
        hear(COMWAKE);
        assertThat(phy.machine().negotiatedRate(true)).isEqualTo(NegotiatedRate.PORT_SELECTOR);

        rig.run(100 * MS);
        assertThat(phy.machine().portSelectorAttached()).isFalse();
        assertThat(phy.changes()).noneMatch(PhyChange::broadcast);
    }

    @Test
    void thePublishedRulesKeepTheBitUntilAProbeBringsNoComwake() {
        start(PUBLISHED, 100, true);
        hear(COMWAKE);
        rig.run(150 * MS);
        assertThat(phy.machine().portSelectorAttached()).isTrue();
        assertThat(phy.changes()).containsOnlyOnce(PhyChange.SELECTOR_BIT);

        rig.run(100 * MS);
        assertThat(phy.machine().portSelectorAttached()).isFalse();
        assertThat(phy.changes()).filteredOn(PhyChange::broadcast).hasSize(2);
    }

    @Test
    void thePublishedRulesClearTheBitWhenComsasIsDetected() {
        start(PUBLISHED, 100, true);
        hear(COMWAKE);
        hear(COMSAS);
        rig.run(10 * US);

        assertThat(phy.machine().portSelectorAttached()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"PROPOSAL,SP25:SATA_SPSS_Pending", "PUBLISHED,SP25:SATA_PortSel"})
    void sendsFiveCominitsThenWaitsInSp1(SelectorRules rules, String name) {
        start(rules, 100, true);
        hear(COMWAKE);
        phy.forget();
        long start = rig.now();
        phy.tell(SpMachine::transmitSelectionSignal);
        assertThat(phy.machine().stateName()).isEqualTo(name);
        assertThat(phy.machine().portSelectorAttached()).isFalse();
        rig.run(50 * MS);

        assertThat(phy.end().sent(COMINIT))
                .map(time -> time - start)
                .containsExactly(0L, 2 * MS, 10 * MS, 12 * MS, 20 * MS);
        assertThat(phy.node().path()).isEqualTo("SP25 SP1");
        assertThat((phy.node().entered("SP1") - start) / NS).isEqualTo(20_003_093);
    }

    @ParameterizedTest
    @EnumSource(SelectorRules.class)
    void actsOnNoCominitOrComwakeUntilTheSignalIsSent(SelectorRules rules) {
        start(rules, 100, true);
        phy.tell(SpMachine::transmitSelectionSignal);
        hear(COMWAKE);
        hear(COMINIT);
        rig.run(21 * MS);
        assertThat(phy.node().path()).isEqualTo("SP0 SP25 SP1");
        assertThat(phy.machine().portSelectorAttached()).isFalse();

        hear(COMWAKE);
        assertThat(phy.machine().portSelectorAttached()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"PROPOSAL,SP25 SP0 SP1,15", "PUBLISHED,SP25 SP1,20"})
    void aShortHotPlugTimeoutCutsTheSignalOnlyUnderTheProposal(SelectorRules rules, String path, long lastMs) {
        start(rules, 15, true);
        rig.run(9 * MS);
        phy.forget();
        phy.tell(SpMachine::transmitSelectionSignal);
        rig.run(21 * MS);

        assertThat(phy.node().path()).isEqualTo(path);
        assertThat(phy.end().sent(COMINIT)).hasSize(5).endsWith((9 + lastMs) * MS);
    }

    @Test
    void sp25IsEnteredFromEveryStateOfASataLinkAndEndsTheAffiliation() {
        Set<String> left = new TreeSet<>();
        for (long when = 0; when < 100 * US; when += US / 8) {
            Rig fresh = new Rig();
            Phy<SpMachine> host = Phy.sp(fresh, LinkRate.G3);
            fresh.cable(host.end(), Phy.dp(fresh, G6, false).end());
            fresh.powerOn();
            fresh.run(when);
            left.add(host.machine().stateName());
            host.forget();
            host.tell(SpMachine::transmitSelectionSignal);
            assertThat(host.changes()).contains(PhyChange.RESTARTED);
            fresh.run(21 * MS);

            assertThat(host.end().sent(COMINIT)).hasSize(5);
            assertThat(host.node().path()).startsWith("SP25 SP1 SP4").endsWith("SP22");
        }
        assertThat(left).hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aLinkResetEndsTheSignal() {
        start(PROPOSAL, 100, true);
        rig.run(MS);
        phy.tell(SpMachine::transmitSelectionSignal);
        rig.run(5 * MS);
        phy.tell(SpMachine::linkReset);
        rig.run(50 * MS);

        assertThat(phy.end().sent(COMINIT)).containsExactly(0L, MS, 3 * MS, 6 * MS);
    }
}
