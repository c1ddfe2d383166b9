package io.sasim.phy;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.protocol.LinkRate.G1_5;
import static io.sasim.protocol.LinkRate.G3;
import static io.sasim.protocol.LinkRate.G6;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.phy.sata.HpMachine;
import io.sasim.phy.sp.PhyErrorLog;
import io.sasim.phy.sp.SpMachine;
import io.sasim.protocol.PowerMode;
import io.sasim.protocol.RateRange;
import io.sasim.simulation.spec.SelectorRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckpointTest {
    @ParameterizedTest
    @EnumSource(SelectorRules.class)
    void machinesThatAreRestoredAfterEveryEventBehaveTheSame(SelectorRules rules) {
        assertThat(story(new Rig().restoringAtEveryStep(), rules))
                .hasSizeGreaterThan(500)
                .isEqualTo(story(new Rig(), rules));
    }

    private static List<String> story(Rig rig, SelectorRules rules) {
        Phy<SpMachine> sas = Phy.sp(rig, Phy.bridge(G6, rules));
        Phy<SpMachine> bridge = Phy.sp(rig, Phy.bridge(G3, rules));
        Phy<HpMachine> host = Phy.hp(rig, G6, true);
        rig.cable(sas.end(), Phy.sp(rig, G3).end());
        rig.cable(bridge.end(), Phy.dp(rig, G6, true).end());
        rig.cable(host.end(), Phy.dp(rig, G1_5, false).end());
        List<Consumer<HostPhy>> steps = List.of(
                phy -> phy.requestPowerMode(PowerMode.SLUMBER),
                phy -> phy.requestPowerMode(PowerMode.ACTIVE),
                HostPhy::transmitSelectionSignal,
                HostPhy::linkReset);
        rig.powerOn();
        rig.run(10 * MS);
        sas.tell(sp -> sp.programRates(RateRange.upTo(G1_5)));
        sas.tell(SpMachine::hardReset);
        for (Consumer<HostPhy> step : steps) {
            bridge.tell(step::accept);
            host.tell(step::accept);
            rig.run(30 * MS);
        }
        rig.unplug(bridge.end());
        rig.run(250 * MS);
        List<String> story = new ArrayList<>(rig.trace());
        story.add(sas.changes() + " " + bridge.changes() + " " + sas.machine().attached());
        story.add(bridge.machine().errorLog().get(PhyErrorLog.Counter.LOSSES_OF_DWORD_SYNCHRONIZATION) + " losses");
        return story;
    }
}
