package io.sasim.client;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Server-sent events as they happen, for one reading thread. After a lost connection it resumes where it was.
 *
 * @param <T> an {@link Event} or a {@link Change}
 */
public final class EventStream<T> implements AutoCloseable {
    /** One kind of stream: where it goes on from, and what its messages mean. */
    interface Source<T> {
        Route route();

        /** The message of this type, which is empty for most; absent if it is not for the reader. */
        Optional<T> read(String type, Map<String, Object> data);
    }

    /** An event, or with neither member the end. */
    private record Arrival<T>(@Nullable T event, @Nullable SasimException failure) {}

    private static final int BUFFERED = 1024;
    private static final int RECONNECTS = 30;
    private static final long RECONNECT_PAUSE_MS = 1000;

    private final Source<T> source;
    private final BlockingQueue<Arrival<T>> arrivals = new LinkedBlockingQueue<>(BUFFERED);
    private final Thread reader;
    private volatile boolean closed;
    private @Nullable Arrival<T> last;

    EventStream(Source<T> source) {
        this.source = source;
        Transport.OpenStream first = source.route().stream();
        reader = new Thread(() -> follow(first), "sasim-events");
        reader.setDaemon(true);
        reader.start();
    }

    /**
     * Waits for the next event. It is absent if none came in time, or if the server has ended the stream.
     *
     * @throws SasimException if the server stays out of reach, or has dropped events that were not yet read
     */
    public Optional<T> next(Duration timeout) throws InterruptedException {
        Arrival<T> arrival = last != null || closed ? last : arrivals.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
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
                arrivals.put(new Arrival<>(null, null));
            } catch (SasimException e) {
                arrivals.put(new Arrival<>(null, e));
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
        Optional<T> event = source.read(type, data);
        if (event.isPresent()) {
            arrivals.put(new Arrival<>(event.get(), null));
        }
    }

    private Transport.OpenStream reconnect() throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            Thread.sleep(RECONNECT_PAUSE_MS);
            try {
                return source.route().stream();
            } catch (ServerUnreachableException | ProblemException e) {
                if (attempt == RECONNECTS || (e instanceof ProblemException problem && problem.status() != 503)) {
                    throw e;
                }
            }
        }
    }
}
