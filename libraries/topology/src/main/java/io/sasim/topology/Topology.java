package io.sasim.topology;

import io.sasim.simulation.spec.DeviceSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked topology, with every default filled in and every shelf and range expanded.
 *
 * @param name absent if the document gave none
 * @param devices initiators, expanders, selectors and drives, each kind in the document's order
 * @param warnings what is illegal or unwise in it, but was allowed
 */
public record Topology(
        @Nullable String name,
        ClockMode clock,
        double speed,
        long seed,
        List<DeviceSpec> devices,
        List<Link> links,
        List<String> warnings) {
    public Topology withName(String newName) {
        return new Topology(newName, clock, speed, seed, devices, links, warnings);
    }

    public Topology withClock(ClockMode mode) {
        return new Topology(name, mode, speed, seed, devices, links, warnings);
    }

    /** The devices of one kind, in order. */
    public <T extends DeviceSpec> List<T> devices(Class<T> kind) {
        return devices.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
