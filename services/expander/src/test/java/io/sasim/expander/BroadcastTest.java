package io.sasim.expander;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.Ticks;
import io.sasim.protocol.smp.PhyOperation;
import io.sasim.simulation.bus.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BroadcastTest {
    @Test
    void aPulledDriveMovesItsOwnCountsAndReachesEveryInitiator() {
        Cascade cascade = Cascade.of(3);
        Host host = cascade.host();
        Host below = cascade.addHost(3);
        cascade.started();
        List<Integer> before = counts(host);

        cascade.domain().unplug(1, 4);
        cascade.domain().settle();

        List<Integer> after = counts(host);
        assertThat(IntStream.range(0, after.size()).map(i -> after.get(i) - before.get(i)))
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(host.broadcastsReceived()).isOne();
        assertThat(below.broadcastsReceived()).isOne();
    }

    @Test
    void changesOfOneStepAreMergedAndAWidePortGetsOne() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        enclosure.domain().unplug(enclosure.expander(), 4);
        enclosure.domain().unplug(enclosure.expander(), 5);
        enclosure.domain().settle();
        assertThat(enclosure.domain().broadcasts)
                .containsExactly(enclosure.hostA().device(), enclosure.hostB().device());
    }

    @Test
    void thePortThatCausedItGetsNone() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        enclosure.hostA().control(1, 2, PhyOperation.LINK_RESET);
        enclosure.domain().settle();
        assertThat(enclosure.domain().broadcasts)
                .containsExactly(enclosure.hostA().device());
    }

    @Test
    void theOtherLanesHearOfALostOne() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        enclosure.hostA().control(1, 1, PhyOperation.LINK_RESET);
        enclosure.domain().settle();
        assertThat(enclosure.hostA().broadcastsReceived()).isOne();
    }

    @Test
    void probesOfEmptyPhysCauseNone() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        enclosure.domain().run(Ticks.SECOND);
        assertThat(enclosure.domain().broadcasts).isEmpty();
        assertThat(enclosure.hostA().changeCount(1)).isEqualTo(9);
    }

    @Test
    void aRingFallsSilent() {
        Cascade cascade = Cascade.of(4).ring(4).started();
        cascade.domain().unplug(2, 4);
        cascade.domain().settle();
        assertThat(cascade.host().broadcastsReceived()).isOne();
    }

    @Test
    void aNewInitiatorHearsOfAChangeInTheStepThatBringsItUp() {
        Cascade cascade = Cascade.of(3).started();
        Host late = cascade.addHost(3);
        cascade.domain().call(late.device(), new Operation.Power(true));
        cascade.domain().unplug(0, 4);
        cascade.domain().settle();
        assertThat(late.broadcastsReceived()).isOne();
    }

    @Test
    void aChangeCostsTheSameWhateverElseIsInTheDomain() {
        assertThat(announcementsForAPulledDrive(30)).isEqualTo(announcementsForAPulledDrive(3));
    }

    private static int announcementsForAPulledDrive(int depth) {
        Domain domain = Cascade.of(depth).started().domain();
        domain.announcements = 0;
        domain.unplug(1, 4);
        domain.run(Ticks.MILLISECOND);
        assertThat(domain.broadcasts).isNotEmpty();
        return domain.announcements;
    }

    /** For each expander, its own count and then those of its phys. */
    private static List<Integer> counts(Host host) {
        List<Integer> counts = new ArrayList<>();
        for (int shelf = 1; shelf <= 3; shelf++) {
            counts.add(host.changeCount(shelf));
            for (int phy = 0; phy < 8; phy++) {
                counts.add(host.discover(shelf, phy).phyChangeCount());
            }
        }
        return counts;
    }
}
