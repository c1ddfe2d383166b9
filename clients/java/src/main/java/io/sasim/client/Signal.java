package io.sasim.client;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** An OOB signal to send down a cable. It is immutable; a time that is not set is the nominal one. */
public final class Signal {
    public static final Signal COMINIT = named("COMINIT");
    public static final Signal COMRESET = named("COMRESET");
    public static final Signal COMWAKE = named("COMWAKE");
    public static final Signal COMSAS = named("COMSAS");

    private final Map<String, Object> members;

    private Signal(Map<String, Object> members) {
        this.members = members;
    }

    private static Signal named(String name) {
        return new Signal(Map.of("signal", name));
    }

    /** A signal with any idle time between its bursts, in tolerance or not. */
    public static Signal withIdle(Duration idle) {
        return new Signal(Map.of("idle", Json.duration(idle)));
    }

    /** Starts it this long after the request. */
    public Signal after(Duration delay) {
        return with("after", Json.duration(delay));
    }

    public Signal bursts(int count) {
        return with("bursts", count);
    }

    public Signal burstTime(Duration time) {
        return with("burst", Json.duration(time));
    }

    public Signal negationTime(Duration time) {
        return with("negation", Json.duration(time));
    }

    Map<String, Object> members() {
        return members;
    }

    private Signal with(String member, Object value) {
        Map<String, Object> more = new TreeMap<>(members);
        more.put(member, value);
        return new Signal(more);
    }
}
