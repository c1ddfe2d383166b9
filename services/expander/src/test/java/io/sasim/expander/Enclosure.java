package io.sasim.expander;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.RateRange;
import io.sasim.protocol.RoutingAttribute;
import io.sasim.protocol.SasAddress;

/**
 * Expander 1 with one of everything. Phys: 0 and 1 host A; 2 host B; 3 vacant; 4 a SATA drive; 5 a SAS drive; 6 empty,
 * with no bridge; 7 empty, with no Port Selector support and 3G to 6G; 8 an inactive selector port; 9 an active one; 10
 * empty, table-routed; 11 virtual.
 */
record Enclosure(Domain domain, int expander, Host hostA, Host hostB) {
    static final SasAddress SAS_DRIVE = new SasAddress(0x5000_0000_0000_0D01L);
    static final SasAddress PROCESSOR = new SasAddress(0x5000_0000_0000_01FDL);

    static Shelf shelf() {
        return new Shelf(1, 12)
                .vacant(3)
                .phy(6, false, false, Shelf.ALL_RATES)
                .phy(7, true, false, new RateRange(LinkRate.G3, LinkRate.G6))
                .routing(RoutingAttribute.TABLE, 10)
                .virtual(11, PROCESSOR);
    }

    static Enclosure of(Shelf shelf) {
        Domain domain = new Domain();
        int expander = domain.add(shelf.build());
        Host hostA = Host.attach(domain, 0x5000_0000_0000_0A00L, expander, 0, 1);
        Host hostB = Host.attach(domain, 0x5000_0000_0000_0B00L, expander, 2);
        domain.attach(Peers.sataDrive(), expander, 4);
        domain.attach(Peers.sasDrive(SAS_DRIVE), expander, 5);
        domain.attach(Peers.selectorPort(false), expander, 8);
        domain.attach(Peers.selectorPort(true), expander, 9);
        domain.start();
        return new Enclosure(domain, expander, hostA, hostB);
    }
}
