package io.sasim.client;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Long sinceNs;
    private final @Nullable Long untilNs;

    Trace(Route route) {
        this(route, null, null);
    }

    private Trace(Route route, @Nullable Long sinceNs, @Nullable Long untilNs) {
        this.route = route;
        this.sinceNs = sinceNs;
        this.untilNs = untilNs;
    }

    /** Only these ends and devices. */
    public Trace at(String... places) {
        return new Trace(route.query("at", String.join(",", places)), sinceNs, untilNs);
    }

    /** Only the ends that cables and selectors join to this drive, selector or end. */
    public Trace bay(String place) {
        return new Trace(route.query("bay", place), sinceNs, untilNs);
    }

    public Trace sinceNs(long timeNs) {
        return new Trace(route, sinceNs == null ? timeNs : Math.max(sinceNs, timeNs), untilNs);
    }

    public Trace untilNs(long timeNs) {
        return new Trace(route, sinceNs, untilNs == null ? timeNs : Math.min(untilNs, timeNs));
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
        return inTime().get().text();
    }

    /** A value change dump, for GTKWave and PulseView. */
    public String vcd() {
        return inTime().query("format", "vcd").get().text();
    }

    private Route inTime() {
        return route.query("sinceNs", sinceNs).query("untilNs", untilNs);
    }
}
