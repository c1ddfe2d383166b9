package io.sasim.expander;

import static io.sasim.expander.Host.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.OpenReject;
import io.sasim.protocol.RateRange;
import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.Ticks;
import io.sasim.protocol.smp.PhyControl;
import io.sasim.protocol.smp.PhyOperation;
import io.sasim.protocol.smp.ReportGeneral;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Operation;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoutingTest {
    private static final Answer NO_DESTINATION = new Answer.Rejected(OpenReject.NO_DESTINATION);

    @Test
    void connectionsGoDownByTableAndUpBySubtraction() {
        Cascade cascade = Cascade.of(3);
        Host below = cascade.addHost(3);
        cascade.started();
        assertThat(cascade.host().stp(3, 4)).isEqualTo(Peers.ARRIVED);
        assertThat(cascade.host().ssp(Enclosure.SAS_DRIVE, LinkRate.G12)).isEqualTo(Peers.ARRIVED);
        assertThat(below.stp(1, 4)).isEqualTo(Peers.ARRIVED);
        assertThat(below.stp(9, 4)).isEqualTo(NO_DESTINATION);
        assertThat(cascade.host().stp(2, 7)).isEqualTo(NO_DESTINATION);
    }

    @Test
    void theRouteTableListsWhatLiesBehindEachPhy() {
        assertThat(Cascade.of(3).started().host().smp(1, "40 22 ff 06 00*4 0002 0001 00*20"))
                .startsWith(hex("41 22 00 0f"))
                .endsWith(hex("04 02 0001 0002 00*16 5000000000000304 00*5 0c 0000 50000000000003ff 00*5 0c 0000"));
    }

    @Test
    void aWidePortLivesUntilItsLastLaneGoesAndComesBackWithOne() {
        Cascade cascade = Cascade.of(3).started();
        Domain domain = cascade.domain();
        List<SasAddress> all = cascade.routed(1);
        domain.unplug(1, 2);
        domain.settle();
        assertThat(cascade.routed(1)).isEqualTo(all);
        assertThat(cascade.host().stp(3, 4)).isEqualTo(Peers.ARRIVED);

        domain.unplug(1, 3);
        domain.settle();
        assertThat(cascade.routed(1)).containsExactly(Shelf.address(2, 4));
        assertThat(cascade.host().stp(3, 4)).isEqualTo(NO_DESTINATION);

        domain.cable(1, 3, 2, 0);
        domain.settle();
        assertThat(cascade.routed(1)).isEqualTo(all);
    }

    @Test
    void aConnectionTakesALaneThatIsFastEnough() {
        RateRange slow = RateRange.upTo(LinkRate.G3);
        Cascade cascade = Cascade.of(Cascade.shelf(1).phy(2, true, true, slow), Cascade.shelf(2))
                .started();
        assertThat(cascade.host().ssp(Enclosure.SAS_DRIVE, LinkRate.G12)).isEqualTo(Peers.ARRIVED);

        cascade.domain().unplug(0, 3);
        cascade.domain().settle();
        assertThat(cascade.host().ssp(Enclosure.SAS_DRIVE, LinkRate.G6))
                .isEqualTo(new Answer.Rejected(OpenReject.CONNECTION_RATE_NOT_SUPPORTED));
        assertThat(cascade.host().ssp(Enclosure.SAS_DRIVE, LinkRate.G3)).isEqualTo(Peers.ARRIVED);
    }

    @Test
    void wrongProtocolsAndTheWayBackAreRejected() {
        Host host = Enclosure.of(Enclosure.shelf()).hostA();
        Answer wrongProtocol = new Answer.Rejected(OpenReject.PROTOCOL_NOT_SUPPORTED);
        assertThat(host.ssp(Shelf.address(1), LinkRate.G3)).isEqualTo(wrongProtocol);
        assertThat(host.open(ConnectionProtocol.SMP, Enclosure.PROCESSOR, LinkRate.G3, ReportGeneral.request()))
                .isEqualTo(wrongProtocol);
        assertThat(host.ssp(host.address(), LinkRate.G3)).isEqualTo(new Answer.Rejected(OpenReject.BAD_DESTINATION));
        assertThat(host.ssp(SasAddress.NONE, LinkRate.G3)).isEqualTo(NO_DESTINATION);
    }

    @Test
    void nothingBehindADirectPhyIsReached() {
        Cascade cascade = Cascade.of(Cascade.shelf(1).routing(RoutingAttribute.DIRECT, 2, 3), Cascade.shelf(2))
                .started();
        assertThat(cascade.host().discover(2, 4).attachedSataDevice()).isTrue();
        assertThat(cascade.host().stp(2, 4)).isEqualTo(NO_DESTINATION);
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "SUBTRACTIVE"})
    void likeAttributesCanBeJoined(RoutingAttribute both) {
        Cascade cascade = Cascade.of(new Shelf(1, 8).routing(both, 2, 3), new Shelf(2, 8).routing(both, 0, 1));
        Host below = cascade.addHost(2);
        cascade.started();
        assertThat(cascade.host().stp(2, 4)).isEqualTo(Peers.ARRIVED);
        assertThat(below.stp(1, 4)).isEqualTo(Peers.ARRIVED);
        assertThat(below.stp(9, 4)).isEqualTo(NO_DESTINATION);
    }

    @Test
    void anExternallyConfigurableExpanderRoutesOnlyWhatItIsTold() {
        Cascade cascade = Cascade.of(Cascade.shelf(1), Cascade.shelf(2).routeIndexes(4), Cascade.shelf(3))
                .started();
        Host host = cascade.host();
        String report = "40 13 09 02 0000 0003 00 02 00*6";
        assertThat(host.smp(2, "40 00 00 00 00*4")).containsSequence(hex("0004 80 08 01"));
        assertThat(host.smp(2, report)).endsWith(hex("0003 00 02 0000 80 00*27"));
        assertThat(host.discover(3, 4).attachedSataDevice()).isTrue();
        assertThat(host.stp(3, 4)).isEqualTo(NO_DESTINATION);

        host.smp(2, "40 90 00 09 0000 0003 00 02 0000 00 00*3 5000000000000304 00*20");
        assertThat(host.smp(2, report)).endsWith(hex("0003 00 02 00*6 5000000000000304 00*16"));
        assertThat(host.stp(3, 4)).isEqualTo(Peers.ARRIVED);

        host.smp(2, "40 90 00 09 0000 0003 00 02 0000 80 00*3 5000000000000304 00*20");
        assertThat(host.stp(3, 4)).isEqualTo(NO_DESTINATION);
    }

    @Test
    void aRingForgetsADriveThatIsPulled() {
        Cascade cascade = Cascade.of(4).ring(4).started();
        assertThat(cascade.routed(1)).contains(Shelf.address(3, 4));
        cascade.domain().unplug(2, 4);
        cascade.domain().settle();
        for (int shelf = 1; shelf <= 4; shelf++) {
            assertThat(cascade.routed(shelf)).isNotEmpty().doesNotContain(Shelf.address(3, 4));
        }
    }

    /** However the lanes came and went, and in however small steps, the table ends as the cabling says. */
    @Property(seed = "334", tries = 30)
    void theTableFollowsAnyHistoryOfResets(@ForAll long seed) {
        Cascade cascade = Cascade.of(4).started();
        Domain domain = cascade.domain();
        List<SasAddress> all = cascade.routed(1);
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < 25; i++) {
            int device = random.nextInt(1, 4);
            if (random.nextInt(6) == 0) {
                domain.call(device, new Operation.Power(false));
                domain.call(device, new Operation.Power(true));
            } else {
                byte[] reset = PhyControl.of(random.nextInt(5), PhyOperation.LINK_RESET)
                        .encode();
                cascade.host()
                        .open(ConnectionProtocol.SMP, Shelf.address(device + random.nextInt(2)), LinkRate.G3, reset);
            }
            domain.run(
                    random.nextBoolean()
                            ? random.nextLong(3 * Ticks.MICROSECOND)
                            : random.nextLong(6 * Ticks.MILLISECOND));
            domain.restore(random.nextInt(4));
        }
        domain.settle();
        domain.settle();
        assertThat(cascade.routed(1)).isEqualTo(all);

        domain.broadcasts.clear();
        domain.unplug(3, 4);
        domain.settle();
        assertThat(cascade.host().broadcastsReceived()).isOne();
    }
}
