package io.sasim.topology;

import static java.util.Objects.requireNonNull;

import io.sasim.protocol.RoutingAttribute;
import io.sasim.simulation.spec.DeviceKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the routing attributes that a topology leaves out. Each set of joined expanders is taken as a tree, whose root
 * is the first that has a host. The port towards the root is subtractive and the others stay table-routed, which gives
 * every device a route to every other, at whatever level it is attached. Loops stay table-routed where the expanders allow
 * it: a subtractive port there would lose to a table entry for the long way round.
 */
final class RoutingPlan {
    private final Map<String, ExpanderDraft> expanders = new LinkedHashMap<>();
    private final ExpanderPorts ports;
    private final Set<String> amongLoops;
    private final Set<String> reached = new HashSet<>();

    private RoutingPlan(List<ExpanderDraft> drafts, List<Link> links) {
        drafts.forEach(draft -> expanders.put(draft.name(), draft));
        ports = new ExpanderPorts(List.copyOf(expanders.keySet()), links);
        amongLoops = ports.amongLoops();
    }

    static void complete(List<ExpanderDraft> drafts, List<Link> links, Ends ends) {
        RoutingPlan plan = new RoutingPlan(drafts, links);
        drafts.forEach(plan::spreadAcrossWidePorts);
        Set<String> withHost = new HashSet<>();
        for (Link link : links) {
            if (ends.device(link.a().device()).kind() == DeviceKind.INITIATOR) {
                withHost.add(link.b().device());
            }
            if (ends.device(link.b().device()).kind() == DeviceKind.INITIATOR) {
                withHost.add(link.a().device());
            }
        }
        for (ExpanderDraft draft : drafts) {
            if (withHost.contains(draft.name())) {
                plan.growTree(draft.name());
            }
        }
        drafts.forEach(draft -> plan.growTree(draft.name()));
    }

    /** The phys of a port share one attribute, so one that is given holds for the others. */
    private void spreadAcrossWidePorts(ExpanderDraft expander) {
        for (String neighbour : ports.of(expander.name()).keySet()) {
            List<PhyDraft> port = port(expander.name(), neighbour);
            RoutingAttribute given = null;
            for (PhyDraft phy : port) {
                given = given == null ? phy.routing : given;
            }
            for (PhyDraft phy : port) {
                phy.routing = phy.routing == null ? given : phy.routing;
            }
        }
    }

    private void growTree(String root) {
        Deque<String> waiting = new ArrayDeque<>();
        if (reached.add(root)) {
            waiting.add(root);
        }
        while (!waiting.isEmpty()) {
            String parent = waiting.remove();
            for (String child : ports.of(parent).keySet()) {
                if (reached.add(child)) {
                    waiting.add(child);
                    if (keepsTables(parent) && keepsTables(child)) {
                        continue;
                    }
                    // Two table ports join only on newer expanders, so the parent yields if the child cannot.
                    if (!anySubtractive(port(parent, child)) && !makeSubtractive(child, parent)) {
                        makeSubtractive(parent, child);
                    }
                }
            }
        }
    }

    private boolean keepsTables(String expander) {
        return amongLoops.contains(expander)
                && CascadeChecks.joinsTables(
                        requireNonNull(expanders.get(expander)).spec());
    }

    /** Tells whether the port is subtractive afterwards. An expander has one such port at most. */
    private boolean makeSubtractive(String expander, String neighbour) {
        List<PhyDraft> port = port(expander, neighbour);
        if (port.get(0).routing == null && !hasSubtractivePort(expander)) {
            port.forEach(phy -> phy.routing = RoutingAttribute.SUBTRACTIVE);
        }
        return anySubtractive(port);
    }

    private boolean hasSubtractivePort(String expander) {
        return anySubtractive(requireNonNull(expanders.get(expander)).phys());
    }

    private static boolean anySubtractive(List<PhyDraft> phys) {
        return phys.stream().anyMatch(phy -> phy.routing == RoutingAttribute.SUBTRACTIVE);
    }

    private List<PhyDraft> port(String expander, String neighbour) {
        List<PhyDraft> all = requireNonNull(expanders.get(expander)).phys();
        return ports.phys(expander, neighbour).stream().map(all::get).toList();
    }
}
