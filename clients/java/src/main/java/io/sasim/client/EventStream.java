package io.sasim.client;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A fabric's events as they happen, for one reading thread. After a lost connection it resumes where it was. */
public final class EventStream implements AutoCloseable {
    /** An event, or with neither member the end. */
    private record Arrival(@Nullable Event event, @Nullable SasimException failure) {}

    private static final int BUFFERED = 1024;
    private static final int RECONNECTS = 30;
    private static final long RECONNECT_PAUSE_MS = 1000;

    private final Route route;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>(BUFFERED);
    private final Thread reader;
    private volatile boolean closed;
    private long lastId;
    private @Nullable Arrival last;

    EventStream(Route route, long sinceId) {
        this.route = route;
        lastId = sinceId;
        Transport.OpenStream first = route.query("sinceId", sinceId).stream();
        reader = new Thread(() -> follow(first), "sasim-events");
        reader.setDaemon(true);
        reader.start();
    }

    /**
     * Waits for the next event. It is absent if none came in time, or if the fabric has been deleted.
     *
     * @throws SasimException if the server stays out of reach, or has dropped events that were not yet read
     */
    public Optional<Event> next(Duration timeout) throws InterruptedException {
        Arrival arrival = last != null || closed ? last : arrivals.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
        if (arrival == null) {
            return Optional.empty();
        }
        if (arrival.event() == null) {
            last = arrival;
        }
        if (arrival.failure() != null) {
            throw arrival.failure();
        }
        return Optional.ofNullable(arrival.event());
    }

    /** The connection ends at the server's next heartbeat: closing it from here would block until then. */
    @Override
    public void close() {
        closed = true;
        reader.interrupt();
    }

    private void follow(Transport.OpenStream first) {
        try {
            try {
                Transport.OpenStream stream = first;
                while (!readToEnd(stream)) {
                    stream = reconnect();
                }
                arrivals.put(new Arrival(null, null));
            } catch (SasimException e) {
                arrivals.put(new Arrival(null, e));
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false if the connection was lost first. */
    private boolean readToEnd(Transport.OpenStream stream) throws InterruptedException {
        try {
            String type = "";
            String data = null;
            for (String line; !closed && (line = stream.lines().readLine()) != null; ) {
                if (line.startsWith("event:")) {
                    type = line.substring("event:".length()).strip();
                } else if (line.startsWith("data:")) {
                    data = line.substring("data:".length());
                } else if (line.isEmpty() && data != null) {
                    if (type.equals("end")) {
                        return true;
                    }
                    accept(type, Json.parse(data));
                    type = "";
                    data = null;
                }
            }
            return closed;
        } catch (IOException lost) {
            return closed;
        } finally {
            stream.connection().disconnect();
        }
    }

    private void accept(String type, Map<String, Object> data) throws InterruptedException {
        if (type.equals("dropped")) {
            throw new SasimException(
                    "the server no longer has " + data.get("dropped") + " of the events after " + lastId);
        }
        if (type.isEmpty()) {
            Event event = Json.bind(data, Event.class);
            lastId = event.id();
            arrivals.put(new Arrival(event, null));
        }
    }

    private Transport.OpenStream reconnect() throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            Thread.sleep(RECONNECT_PAUSE_MS);
            try {
                return route.query("sinceId", lastId).stream();
            } catch (ServerUnreachableException | ProblemException e) {
                if (attempt == RECONNECTS || (e instanceof ProblemException problem && problem.status() != 503)) {
                    throw e;
                }
            }
        }
    }
}
