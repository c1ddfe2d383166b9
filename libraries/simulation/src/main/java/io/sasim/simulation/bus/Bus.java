package io.sasim.simulation.bus;

import java.util.List;
import java.util.function.Supplier;

/** How management reaches the services that run expanders, Port Selectors and drives. */
public interface Bus {
    /**
     * Starts a new epoch for a fabric. The services hold no device of it at first, and ignore earlier epochs.
     *
     * @throws ServiceUnavailableException if a service is not there
     */
    BusSession open(String fabric);

    /**
     * The services that keep {@link #open} from working now, by the names that {@code sasim service} takes. It does not
     * wait, so a health check can ask.
     */
    default List<String> missingServices() {
        return List.of();
    }

    /** Whether anything comes of {@link #publishTrace}, so that lines are not kept for nobody. */
    default boolean publishesTrace() {
        return false;
    }

    /** Offers the trace lines of a committed command, as JSON objects, to whoever listens. They are formatted only if someone does. It never fails. */
    default void publishTrace(String fabric, Supplier<List<String>> lines) {}
}
