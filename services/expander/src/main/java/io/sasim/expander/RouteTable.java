package io.sasim.expander;

import io.sasim.protocol.SasAddress;
import java.util.BitSet;
import java.util.List;

/** The routes behind an expander's table phys. */
interface RouteTable {
    /** Adds the table phys that have an enabled entry for the address, whatever the state of their links. */
    void addPhysFor(SasAddress address, BitSet phys);

    /** Every routed address, in rising order. */
    List<SasAddress> addresses();

    /** How often the table has changed since power-on. */
    long changes();
}
