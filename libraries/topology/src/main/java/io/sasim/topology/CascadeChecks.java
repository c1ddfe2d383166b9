package io.sasim.topology;

import static java.util.Objects.requireNonNull;

import io.sasim.protocol.RoutingAttribute;
import io.sasim.simulation.spec.ExpanderSpec;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the illegal ways in which expanders are joined: loops, and routing attributes that do not fit together. */
final class CascadeChecks {
    private final Map<String, ExpanderSpec> expanders = new LinkedHashMap<>();
    private final ExpanderPorts ports;
    private final Consumer<String> warn;

    /** A forest in which expanders that cables have joined so far share a root. */
    private final Map<String, String> joined = new HashMap<>();

    private CascadeChecks(List<ExpanderSpec> specs, List<Link> links, Consumer<String> warn) {
        specs.forEach(spec -> expanders.put(spec.name(), spec));
        this.ports = new ExpanderPorts(List.copyOf(expanders.keySet()), links);
        this.warn = warn;
    }

    static void run(List<ExpanderSpec> expanders, List<Link> links, Consumer<String> warn) {
        CascadeChecks checks = new CascadeChecks(expanders, links, warn);
        Set<String> done = new HashSet<>();
        for (ExpanderSpec expander : expanders) {
            checks.checkPorts(expander);
            for (String neighbour : checks.ports.of(expander.name()).keySet()) {
                if (!done.contains(neighbour)) {
                    checks.checkPair(expander, requireNonNull(checks.expanders.get(neighbour)));
                }
            }
            done.add(expander.name());
        }
    }

    private void checkPorts(ExpanderSpec expander) {
        List<String> subtractive = new ArrayList<>();
        for (String neighbour : ports.of(expander.name()).keySet()) {
            Set<RoutingAttribute> routing = routing(expander, neighbour);
            if (routing.contains(RoutingAttribute.SUBTRACTIVE)) {
                subtractive.add(neighbour);
            }
            if (routing.size() > 1) {
                warn.accept("the phys of " + expander.name() + " that lead to " + neighbour
                        + " differ in their routing attribute");
            } else if (routing.contains(RoutingAttribute.DIRECT)) {
                warn.accept(expander.name() + " has the expander " + neighbour
                        + " on a direct phy, so it routes to nothing beyond it");
            }
        }
        if (subtractive.size() > 1) {
            warn.accept(expander.name() + " has " + subtractive.size() + " subtractive ports, to "
                    + String.join(" and ", subtractive) + ": an expander may have only one");
        }
    }

    private void checkPair(ExpanderSpec a, ExpanderSpec b) {
        String rootOfA = root(a.name());
        String rootOfB = root(b.name());
        if (rootOfA.equals(rootOfB)) {
            warn.accept(
                    "the cable from " + a.endName(ports.phys(a.name(), b.name()).get(0)) + " to " + b.name()
                            + " closes a loop of expanders");
            return;
        }
        joined.put(rootOfB, rootOfA);
        if (routing(a, b.name()).contains(RoutingAttribute.TABLE)
                && routing(b, a.name()).contains(RoutingAttribute.TABLE)
                && !(joinsTables(a) && joinsTables(b))) {
            warn.accept(a.name() + " and " + b.name()
                    + " are joined table to table, which only self-configuring SAS-2 expanders support");
        }
    }

    static boolean joinsTables(ExpanderSpec expander) {
        return expander.selfConfiguring() && expander.standard() == ExpanderSpec.Standard.SAS_2;
    }

    private Set<RoutingAttribute> routing(ExpanderSpec expander, String neighbour) {
        Set<RoutingAttribute> routing = EnumSet.noneOf(RoutingAttribute.class);
        ports.phys(expander.name(), neighbour)
                .forEach(phy -> routing.add(expander.phys().get(phy).routing()));
        return routing;
    }

    private String root(String expander) {
        String at = expander;
        for (String above = joined.get(at); above != null; above = joined.get(at)) {
            String higher = joined.getOrDefault(above, above);
            joined.put(at, higher); // Halves the path, which keeps a long chain of shelves quick.
            at = higher;
        }
        return at;
    }
}
