package io.sasim.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

    /** The expanders that are on a loop or between two loops: those left when the leaves have been pruned. */
    Set<String> amongLoops() {
        Map<String, Integer> degrees = new HashMap<>();
        Deque<String> leaves = new ArrayDeque<>();
        ports.forEach((name, neighbours) -> {
            degrees.put(name, neighbours.size());
            if (neighbours.size() <= 1) {
                leaves.add(name);
            }
        });
        while (!leaves.isEmpty()) {
            String leaf = leaves.remove();
            degrees.remove(leaf);
            for (String neighbour : of(leaf).keySet()) {
                if (degrees.containsKey(neighbour) && degrees.merge(neighbour, -1, Integer::sum) == 1) {
                    leaves.add(neighbour);
                }
            }
        }
        return degrees.keySet();
    }

    private void add(End near, End far) {
        of(near.device())
                .computeIfAbsent(far.device(), name -> new ArrayList<>())
                .add(near.port());
    }
}
