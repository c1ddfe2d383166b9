package io.sasim.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which phys of each expander lead to which other expander. */
final class ExpanderPorts {
    private final Map<String, Map<String, List<Integer>>> ports = new LinkedHashMap<>();

    ExpanderPorts(List<String> expanders, List<Link> links) {
        expanders.forEach(name -> ports.put(name, new LinkedHashMap<>()));
        for (Link link : links) {
            if (ports.containsKey(link.a().device())
                    && ports.containsKey(link.b().device())) {
                add(link.a(), link.b());
                add(link.b(), link.a());
            }
        }
    }

    /** The phys of each port of an expander, by the neighbour that it leads to, in the order of the links. */
    Map<String, List<Integer>> of(String expander) {
        return requireNonNull(ports.get(expander));
    }

    List<Integer> phys(String expander, String neighbour) {
        return requireNonNull(of(expander).get(neighbour));
    }

    private void add(End near, End far) {
        of(near.device())
                .computeIfAbsent(far.device(), name -> new ArrayList<>())
                .add(near.port());
    }
}
