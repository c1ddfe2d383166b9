package io.sasim.client;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A fabric's virtual time. */
public final class Clock {
    /**
     * The clock at one moment.
     *
     * @param speed the factor of the {@code REALTIME} mode
     * @param unsettled a few of the things that keep the fabric from being settled
     */
    public record Status(ClockMode mode, double speed, long timeNs, boolean settled, List<String> unsettled) {}

    private final Route route;

    Clock(Route route) {
        this.route = route;
    }

    public Status status() {
        return route.get().as(Status.class);
    }

    public Status setMode(ClockMode mode) {
        return route.put(Map.of("mode", mode.keyword())).as(Status.class);
    }

    /** Sets the factor of the {@code REALTIME} mode. */
    public Status setSpeed(double speed) {
        return route.put(Map.of("speed", speed)).as(Status.class);
    }

    public Status advance(Duration by) {
        return route.path("advance").post(Map.of("by", Json.duration(by))).as(Status.class);
    }

    /** Runs until nothing more would change, or to the server's limit for a fabric that never settles. */
    public Status settle() {
        return route.path("settle").post().as(Status.class);
    }
}
