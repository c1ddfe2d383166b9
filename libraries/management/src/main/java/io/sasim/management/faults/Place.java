package io.sasim.management.faults;

import io.sasim.management.engine.Part;
import io.sasim.simulation.spec.DeviceSpec;
import java.util.List;

/** A {@link Site} by name and numbers, which outlasts its device. With no ends, it is the whole device. */
record Place(String device, List<Integer> ends) {
    boolean isAmong(List<Part> parts) {
        return parts.stream().anyMatch(this::includes);
    }

    private boolean includes(Part part) {
        DeviceSpec spec = part.node().spec();
        return spec.name().equals(device)
                && (ends.isEmpty() || ends.stream().anyMatch(end -> spec.unitOf(end) == part.unit()));
    }
}
