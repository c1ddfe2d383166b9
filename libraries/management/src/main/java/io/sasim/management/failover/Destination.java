package io.sasim.management.failover;

import static java.util.Objects.requireNonNull;

import io.sasim.management.FabricException;
import io.sasim.management.engine.Directory;
import io.sasim.management.engine.Node;
import io.sasim.management.engine.Port;
import io.sasim.management.paths.PathEnds;
import io.sasim.simulation.spec.DeviceKind;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code to} means: an end, a device, or an expander together with the expanders cascaded below it. Below is further
 * from the initiator, by the topology's cables.
 */
public final class Destination {
    private final Directory directory;
    private final Node initiator;
    private final String to;
    private @Nullable Map<Node, Integer> hopsBelow;

    public Destination(Directory directory, Node initiator, String to) {
        this.directory = directory;
        this.initiator = initiator;
        this.to = to;
    }

    /** The drive's one path that leads there. */
    public Port pathOf(Node drive) {
        List<Port> ends = nearest(drive);
        return ends.size() == 1 ? ends.get(0) : PathEnds.pick(drive, to, "to");
    }

    /** The one path of each drive that has exactly one there. */
    public List<Port> pathsOf(List<Node> drives) {
        List<Port> paths = drives.stream()
                .map(this::nearest)
                .filter(ends -> ends.size() == 1)
                .map(ends -> ends.get(0))
                .toList();
        if (paths.isEmpty()) {
            String named = to.contains(":")
                    ? directory.end(to).name()
                    : directory.device(to).name();
            throw new FabricException(
                    FabricException.Kind.BAD_INPUT,
                    "NO_SUCH_PATH",
                    "to: no drive has exactly one path through " + named);
        }
        return paths;
    }

    private List<Port> nearest(Node drive) {
        List<Port> ends = PathEnds.of(drive);
        List<Port> named = PathEnds.matching(ends, to);
        if (!named.isEmpty()) {
            return named;
        }
        Map<Node, Integer> hops = hopsBelow();
        int fewest = ends.stream()
                .mapToInt(end -> hops.getOrDefault(end.node(), Integer.MAX_VALUE))
                .min()
                .orElse(0);
        return ends.stream()
                .filter(end -> hops.getOrDefault(end.node(), -1) == fewest)
                .toList();
    }

    private Map<Node, Integer> hopsBelow() {
        if (hopsBelow == null) {
            Map<Node, Integer> depth = hopsFrom(initiator, (from, next) -> true);
            hopsBelow = depth.keySet().stream()
                    .filter(node -> node.kind() == DeviceKind.EXPANDER && PathEnds.isNamed(node, to))
                    .findFirst()
                    .map(top ->
                            hopsFrom(top, (from, next) -> depth.getOrDefault(next, 0) > depth.getOrDefault(from, 0)))
                    .orElse(Map.of());
        }
        return hopsBelow;
    }

    /** The expanders that cables lead to from a device, by steps that are allowed, nearest first. */
    private static Map<Node, Integer> hopsFrom(Node start, BiPredicate<Node, Node> allowed) {
        Map<Node, Integer> hops = new LinkedHashMap<>(Map.of(start, 0));
        for (Queue<Node> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            Node from = queue.remove();
            for (Port port : from.ports()) {
                Port far = port.cabledTo();
                if (far != null
                        && far.node().kind() == DeviceKind.EXPANDER
                        && !hops.containsKey(far.node())
                        && allowed.test(from, far.node())) {
                    hops.put(far.node(), requireNonNull(hops.get(from)) + 1);
                    queue.add(far.node());
                }
            }
        }
        return hops;
    }
}
