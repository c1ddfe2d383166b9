package io.sasim.expander;

import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.smp.ReportExpanderRouteTableList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Expanders 1 to N in a chain, each joined to the next by two lanes, from its table phys 2 and 3 to the subtractive
 * phys 0 and 1. Each has a SATA drive on phy 4. One host is on phy 5 of the first, and the last has a SAS drive on 6.
 */
record Cascade(Domain domain, Host host) {
    static Shelf shelf(int number) {
        return new Shelf(number, 8).routing(RoutingAttribute.SUBTRACTIVE, 0, 1).routing(RoutingAttribute.TABLE, 2, 3);
    }

    static Cascade of(int depth) {
        return of(IntStream.rangeClosed(1, depth).mapToObj(Cascade::shelf).toArray(Shelf[]::new));
    }

    /** Not yet powered. Expander N is device N - 1. */
    static Cascade of(Shelf... shelves) {
        Domain domain = new Domain();
        Arrays.stream(shelves).forEach(shelf -> domain.add(shelf.build()));
        for (int device = 0; device < shelves.length; device++) {
            domain.attach(Peers.sataDrive(), device, 4);
            if (device > 0) {
                domain.cable(device - 1, 2, device, 0);
                domain.cable(device - 1, 3, device, 1);
            }
        }
        domain.attach(Peers.sasDrive(Enclosure.SAS_DRIVE), shelves.length - 1, 6);
        return new Cascade(domain, Host.attach(domain, 0x5000_0000_0000_A000L, 0, 5));
    }

    Cascade started() {
        domain.start();
        return this;
    }

    Host addHost(int shelf) {
        return Host.attach(domain, 0x5000_0000_0000_B000L + shelf, shelf - 1, 7);
    }

    /** Closes the chain into a ring. */
    Cascade ring(int depth) {
        domain.cable(depth - 1, 2, 0, 0);
        return this;
    }

    List<SasAddress> routed(int shelf) {
        return ReportExpanderRouteTableList.decode(host.smp(shelf, ReportExpanderRouteTableList.request(0, 0)))
                .descriptors()
                .stream()
                .map(ReportExpanderRouteTableList.Descriptor::routedSasAddress)
                .toList();
    }
}
