package io.sasim.expander;

import io.sasim.expander.Neighbour.Report;
import io.sasim.protocol.SasAddress;
import io.sasim.simulation.state.StateCodec;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** The route table of a self-configuring expander: the addresses that its neighbours on table phys have reported. */
final class LearnedRoutes implements RouteTable {
    private final SasAddress own;
    private final ExpanderPorts ports;
    private final AddressIndex<Report> reports = new AddressIndex<>();
    private long changes;

    LearnedRoutes(SasAddress own, ExpanderPorts ports) {
        this.own = own;
        this.ports = ports;
    }

    void add(Report report) {
        forEachRouted(report, address -> reports.add(address, report));
    }

    void remove(Report report) {
        forEachRouted(report, address -> reports.remove(address, report));
    }

    /** The neighbour itself needs no entry: it is attached. */
    private void forEachRouted(Report report, Consumer<SasAddress> action) {
        for (SasAddress address : report.inventory.attached()) {
            if (!address.equals(own) && !address.equals(report.from.address)) {
                action.accept(address);
            }
        }
        changes++;
    }

    void reset() {
        reports.clear();
        changes = 0;
    }

    /** Of several ways to one address, which only a loop or a host with two ports gives, the shortest is the route. */
    @Override
    public void addPhysFor(SasAddress address, BitSet phys) {
        Report best = null;
        for (Report report : reports.get(address)) {
            if (report.isBetterThan(best)) {
                best = report;
            }
        }
        if (best != null) {
            ports.addTableLanes(best.from.address, phys);
        }
    }

    @Override
    public List<SasAddress> addresses() {
        return reports.addresses();
    }

    @Override
    public long changes() {
        return changes;
    }

    /** The entries are made again from the reports. */
    void transferCount(StateCodec codec) {
        changes = codec.number(changes);
    }
}
