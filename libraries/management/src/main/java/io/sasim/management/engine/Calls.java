package io.sasim.management.engine;

import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Operation;
import java.util.ArrayList;
import java.util.List;

/** The calls of one round. */
public final class Calls {
    final List<Node> nodes = new ArrayList<>();
    final List<Call> calls = new ArrayList<>();

    public Calls add(Node node, long time, Operation operation) {
        nodes.add(node);
        calls.add(new Call(node.id, time, operation));
        return this;
    }

    public boolean isEmpty() {
        return calls.isEmpty();
    }
}
