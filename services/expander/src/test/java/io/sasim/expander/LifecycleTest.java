package io.sasim.expander;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.NegotiatedRate;
import io.sasim.protocol.OpenReject;
import io.sasim.protocol.RateRange;
import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.Ticks;
import io.sasim.protocol.smp.Discover;
import io.sasim.protocol.smp.ReportExpanderRouteTableList;
import io.sasim.protocol.smp.ReportGeneral;
import io.sasim.protocol.smp.ReportPhyErrorLog;
import io.sasim.protocol.smp.ReportPhySata;
import io.sasim.protocol.smp.ReportRouteInformation;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.trace.TraceLine;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Power, new settings and checkpoints. */
class LifecycleTest {
    @Test
    void aPowerCycleForgetsEverything() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf().routeIndexes(4));
        Host host = enclosure.hostA();
        List<String> fresh = reports(host);
        useEverything(host);
        enclosure.domain().settle();
        assertThat(reports(host)).isNotEqualTo(fresh);

        enclosure.domain().call(enclosure.expander(), new Operation.Power(false));
        enclosure.domain().settle();
        assertThat(host.stp(1, 4)).isEqualTo(Answer.SILENCE);
        enclosure.domain().call(enclosure.expander(), new Operation.Power(true));
        enclosure.domain().settle();

        // The SAS peers kept their power, so they give another reason for their link resets.
        assertThat(reports(host))
                .filteredOn(report -> !report.startsWith("4110"))
                .isSubsetOf(fresh);
        assertThat(host.discover(1, 11).attachedSasAddress()).isEqualTo(Enclosure.PROCESSOR);
        assertThat(host.discover(1, 5).negotiatedRate()).isEqualTo(NegotiatedRate.G12);
    }

    @Test
    void newSettingsDisturbOnlyThePhysThatTheyChange() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        Host host = enclosure.hostA();
        host.stp(1, 4);
        enclosure.domain().trace.clear();
        Shelf refitted = Enclosure.shelf()
                .routing(RoutingAttribute.TABLE, 3, 4)
                .phy(5, true, true, RateRange.upTo(LinkRate.G6))
                .vacant(11);

        enclosure
                .domain()
                .call(enclosure.expander(), new Operation.Refit(refitted.build().phys()));

        assertThat(enclosure.domain().trace).extracting(TraceLine::port).containsOnly(3, 5);
        enclosure.domain().restore(enclosure.expander());
        enclosure.domain().settle();
        assertThat(host.sata(1, 4).affiliationValid()).isTrue();
        assertThat(host.discover(1, 3).routingAttribute()).isEqualTo(RoutingAttribute.TABLE);
        assertThat(host.discover(1, 5).negotiatedRate()).isEqualTo(NegotiatedRate.G6);
        assertThat(host.ssp(Enclosure.PROCESSOR, LinkRate.G3))
                .isEqualTo(new Answer.Rejected(OpenReject.NO_DESTINATION));
        assertThat(host.broadcastsReceived()).isOne();
    }

    @Test
    void aPhyThatBecomesATablePhyLearnsItsRoutes() {
        Cascade cascade = Cascade.of(Cascade.shelf(1).routing(RoutingAttribute.DIRECT, 2, 3), Cascade.shelf(2))
                .started();
        cascade.domain().call(0, new Operation.Refit(Cascade.shelf(1).build().phys()));
        cascade.domain().run(0);
        assertThat(cascade.host().stp(2, 4)).isEqualTo(Peers.ARRIVED);
    }

    @Test
    void theNumberOfPhysCannotChange() {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf());
        assertThat(enclosure
                        .domain()
                        .call(
                                enclosure.expander(),
                                new Operation.Refit(new Shelf(1, 4).build().phys())))
                .isEqualTo(new Answer.Declined("the expander has 12 phys, not 4"));
    }

    /** The moments fall before the broadcast, in OOB, in SATA and SAS speed negotiation, in SP25, and after all. */
    @ParameterizedTest
    @ValueSource(longs = {-1, 2, 40, 1200, 11_000, 50_000})
    void aRestoredExpanderBehavesAsTheOriginal(long afterUs) {
        assertThat(history(afterUs, true)).isEqualTo(history(afterUs, false));
    }

    private static List<String> history(long afterUs, boolean restored) {
        Enclosure enclosure = Enclosure.of(Enclosure.shelf().routeIndexes(4));
        Domain domain = enclosure.domain();
        useEverything(enclosure.hostA());
        if (afterUs >= 0) {
            domain.run(afterUs * Ticks.MICROSECOND);
        }
        if (restored) {
            domain.restore(enclosure.expander());
        }
        List<String> history = new ArrayList<>(reports(enclosure.hostA()));
        domain.settle();
        history.addAll(reports(enclosure.hostA()));
        history.add(domain.broadcasts.toString());
        domain.trace.forEach(line -> history.add(
                line instanceof TraceLine.StateChanged ? line.toString() : line.time() + " " + line.port()));
        return history;
    }

    private static void useEverything(Host host) {
        host.stp(1, 4);
        host.stp(1, 9);
        List<String> requests = List.of(
                "40 91 00 09 00*5 04 09 00*13 5000c50012345678 00*12",
                "40 91 00 09 00*5 05 02 01 00*21 a0 0000 03 00*7",
                "40 91 00 09 00*5 08 07 00*33",
                "40 91 00 09 00*5 09 01 00*33",
                "40 91 00 09 00*5 0b 03 00*33",
                "40 92 00 09 00*5 06 01 02 00*3 09 00*28",
                "40 90 00 09 0000 0000 00 0a 00*6 5000000000000304 00*20",
                "40 80 00 04 0000 1111 ff 22 3333 4444 5555 66 77 8888 00*4");
        requests.forEach(
                request -> assertThat(host.smp(1, request)[2]).as(request).isZero());
    }

    private static List<String> reports(Host host) {
        List<byte[]> requests =
                new ArrayList<>(List.of(ReportGeneral.request(), ReportExpanderRouteTableList.request(0, 0)));
        for (int phy = 0; phy < 12; phy++) {
            requests.addAll(List.of(
                    Discover.request(phy),
                    ReportPhySata.request(phy),
                    ReportPhyErrorLog.request(phy),
                    ReportRouteInformation.request(phy, 0)));
        }
        return requests.stream()
                .map(request -> HexFormat.of().formatHex(host.smp(1, request)))
                .toList();
    }
}
