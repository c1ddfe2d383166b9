package io.sasim.client;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A part of a fabric's trace. It is immutable: each method that narrows it gives a new one. */
public final class Trace {
    /**
     * One thing that happened at an end or a device.
     *
     * @param kind such as {@code oob} or {@code state}
     * @param members the whole JSON object, whose other members depend on the kind
     */
    public record Line(long timeNs, String at, String kind, Map<String, Object> members) {
        /** A member as text, such as {@code signal} or {@code to}; empty if the line has none. */
        public String text(String member) {
            return String.valueOf(members.getOrDefault(member, ""));
        }
    }

    private final Route route;

    Trace(Route route) {
        this.route = route;
    }

    /** Only these ends and devices. */
    public Trace at(String... places) {
        return new Trace(route.query("at", String.join(",", places)));
    }

    /** Only the ends that cables and selectors join to this drive, selector or end. */
    public Trace bay(String place) {
        return new Trace(route.query("bay", place));
    }

    public Trace sinceNs(long timeNs) {
        return new Trace(route.query("sinceNs", timeNs));
    }

    public Trace untilNs(long timeNs) {
        return new Trace(route.query("untilNs", timeNs));
    }

    /** Only the time of this exchange. */
    public Trace during(Bay.Exchange exchange) {
        return sinceNs(exchange.startNs()).untilNs(exchange.endNs());
    }

    /** In time order. */
    public List<Line> lines() {
        return jsonLines()
                .lines()
                .map(Json::parse)
                .map(members -> {
                    Line common = Json.bind(members, Line.class);
                    return new Line(common.timeNs(), common.at(), common.kind(), Collections.unmodifiableMap(members));
                })
                .toList();
    }

    public String jsonLines() {
        return route.get().text();
    }

    /** A value change dump, for GTKWave and PulseView. */
    public String vcd() {
        return route.query("format", "vcd").get().text();
    }
}
