package io.sasim.management;

import io.sasim.management.engine.Node;
import io.sasim.management.faults.FaultSpec;
import io.sasim.management.faults.FaultStatus;
import io.sasim.management.journal.Standing;
import io.sasim.management.status.SelectorStatus;
import io.sasim.simulation.spec.DeviceKind;
import io.sasim.topology.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a world's {@link Standing} for its journal. */
final class Witness {
    private final World world;
    private @Nullable Topology toldTopology;
    private Map<Long, FaultStatus> toldFaults = Map.of();

    Witness(World world) {
        this.world = world;
    }

    Standing whole() {
        toldTopology = null;
        toldFaults = Map.of();
        return change();
    }

    /** What has changed since the last call, or since {@link #catchUp}. */
    @SuppressWarnings("ReferenceEquality") // A comparison of values would make every command cost the fabric's size.
    Standing change() {
        boolean rewired = toldTopology != world.topology();
        Map<Long, FaultStatus> earlier = toldFaults;
        List<Node> switched = world.engine.recorder().takeSwitched();
        catchUp();
        Map<Long, FaultSpec> faults = new TreeMap<>();
        toldFaults.forEach((id, status) -> {
            if (!status.equals(earlier.get(id))) {
                faults.put(id, status.remainder(0));
            }
        });
        return new Standing(
                moment(),
                rewired ? world.topology() : null,
                activePorts(rewired ? world.wiring.nodes(DeviceKind.SELECTOR) : switched),
                faults,
                earlier.keySet().stream()
                        .filter(id -> !toldFaults.containsKey(id))
                        .toList());
    }

    /** The journal knows the world as it is now. */
    void catchUp() {
        toldTopology = world.topology();
        toldFaults = new LinkedHashMap<>();
        world.faults.list(false).forEach(status -> toldFaults.put(status.id(), status));
        world.engine.recorder().takeSwitched();
    }

    private Standing.Moment moment() {
        return new Standing.Moment(
                world.engine.now(),
                world.clock.mode(),
                world.clock.speed(),
                world.events.nextId(),
                world.failovers.nextId(),
                world.faults.nextId());
    }

    private Map<String, String> activePorts(List<Node> selectors) {
        Map<String, String> ports = new TreeMap<>();
        for (SelectorStatus selector : world.inspector.selectors(selectors)) {
            if (selector.activePort() != null) {
                ports.put(selector.name(), selector.activePort());
            }
        }
        return ports;
    }
}
