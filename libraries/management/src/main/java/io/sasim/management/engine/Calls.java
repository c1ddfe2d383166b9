package io.sasim.management.engine;

import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Operation;
import java.util.ArrayList;
import java.util.List;

/** The calls of one round. */
public final class Calls {
    final List<Node> nodes;
    final List<Call> calls;

    public Calls() {
        this(1);
    }

    public Calls(int expected) {
        nodes = new ArrayList<>(expected);
        calls = new ArrayList<>(expected);
    }

    public Calls add(Node node, long time, Operation operation) {
        nodes.add(node);
        calls.add(new Call(node.id, time, operation));
        return this;
    }

    public boolean isEmpty() {
        return calls.isEmpty();
    }
}
