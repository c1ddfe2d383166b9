package io.sasim.client;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A SATA Port Selector. */
public final class Selector {
    /**
     * A selector at one moment.
     *
     * @param activePort {@code A} or {@code B}; absent while neither is selected
     * @param state such as {@code PBPS4:HostPortA_Active}
     */
    public record Status(String name, @Nullable String activePort, String state) {}

    private final Route route;

    Selector(Route route) {
        this.route = route;
    }

    public Status status() {
        return route.get().as(Status.class);
    }

    /** Sets the side-band line to {@code A} or {@code B}. */
    public Status selectBySideBand(String port) {
        return route.path("side-band").put(Map.of("port", port)).as(Status.class);
    }
}
