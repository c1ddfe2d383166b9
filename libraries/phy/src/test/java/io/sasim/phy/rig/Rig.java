package io.sasim.phy.rig;

import io.sasim.protocol.OobSignal;
import io.sasim.protocol.Ticks;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.device.DeviceFactory;
import io.sasim.simulation.spec.DeviceSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** A few devices, their cables and a clock: just enough of a fabric to run state machines against each other. */
public final class Rig {
    public static final long NS = Ticks.NANOSECOND;
    public static final long US = Ticks.MICROSECOND;
    public static final long MS = Ticks.MILLISECOND;
    public static final long CABLE_DELAY = 10 * NS;

    private record Flight(long time, long count, End to, CableEvent event) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<End, End> cables = new HashMap<>();
    private final PriorityQueue<Flight> flights =
            new PriorityQueue<>(Comparator.comparingLong(Flight::time).thenComparingLong(Flight::count));
    private long now;
    private long count;
    private boolean restoring;

    /** From now on each device is saved, built anew and restored after everything that it does. */
    public Rig restoringAtEveryStep() {
        restoring = true;
        return this;
    }

    public long now() {
        return now;
    }

    public Node add(DeviceSpec spec, DeviceFactory factory) {
        Node node = new Node(this, spec, factory);
        nodes.add(node);
        return node;
    }

    public void cable(End one, End other) {
        cables.put(one, other);
        cables.put(other, one);
    }

    public void unplug(End one) {
        End other = cables.remove(one);
        cables.remove(other);
        flights.removeIf(flight -> flight.to().equals(one) || flight.to().equals(other));
        deliver(one, 0, CableEvent.IDLE);
        deliver(other, 0, CableEvent.IDLE);
    }

    /** Has an event reach an end, as if its peer had sent it. */
    public void deliver(End to, long after, CableEvent event) {
        flights.add(new Flight(now + after, count++, to, event));
    }

    public void deliver(End to, long after, OobSignal signal) {
        deliver(to, after, CableEvent.Oob.of(signal));
    }

    public void powerOn() {
        nodes.forEach(node -> node.power(true));
    }

    public void run(long ticks) {
        long end = now + ticks;
        for (long next = next(); next <= end; next = next()) {
            now = next;
            List<Flight> due = new ArrayList<>();
            while (!flights.isEmpty() && flights.peek().time() == now) {
                due.add(flights.remove());
            }
            for (Node node : nodes) {
                List<Operation.Arrival> arrivals = due.stream()
                        .filter(flight -> flight.to().node().equals(node))
                        .map(flight -> new Operation.Arrival(flight.to().port(), flight.event()))
                        .toList();
                if (!arrivals.isEmpty() || node.wakesAt() == now) {
                    node.call(new Operation.Instant(0, arrivals));
                }
            }
        }
        now = end;
    }

    /** Every trace line so far, as text that two runs can be compared by. */
    public List<String> trace() {
        return nodes.stream()
                .flatMap(node -> node.lines().stream())
                .map(line -> line.toString().replaceAll("\\[B@\\w+", "bytes"))
                .toList();
    }

    boolean restoring() {
        return restoring;
    }

    void transmit(End from, CableEvent event) {
        if (cables.containsKey(from)) {
            deliver(cables.get(from), CABLE_DELAY, event);
        }
    }

    private long next() {
        long timers = nodes.stream().mapToLong(Node::wakesAt).min().orElse(Ticks.NEVER);
        return flights.isEmpty() ? timers : Math.min(timers, flights.peek().time());
    }
}
