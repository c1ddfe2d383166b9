package io.sasim.client;

import org.jspecify.annotations.Nullable;

/** A fault that was injected. */
public final class Fault {
    /**
     * A fault, and how far it has come.
     *
     * @param startNs when it began or will begin; absent while it waits for a request
     * @param requestsSeen how many matching requests its {@code onRequest} has counted
     * @param hits how many requests an SMP fault has hit
     */
    public record Status(
            long id,
            String type,
            String at,
            @Nullable String name,
            State state,
            @Nullable Long startNs,
            @Nullable Long endNs,
            int requestsSeen,
            long hits,
            @Nullable String endedBecause) {}

    /** The life of a fault. */
    public enum State {
        /** For its {@code onRequest}. */
        WAITING,
        SCHEDULED,
        ACTIVE,
        ENDED
    }

    private final Route route;
    private final long id;

    Fault(Route faults, long id) {
        this.route = faults.path(id);
        this.id = id;
    }

    public long id() {
        return id;
    }

    public Status status() {
        return route.get().as(Status.class);
    }

    /** Ends the fault, or cancels it if it has not begun. */
    public void undo() {
        route.delete();
    }

    @Override
    public String toString() {
        return "fault " + id;
    }
}
