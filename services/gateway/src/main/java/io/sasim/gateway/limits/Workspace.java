package io.sasim.gateway.limits;

import io.sasim.gateway.http.HttpRefusal;
import io.sasim.gateway.http.ProblemDocument;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * The part of the heap that requests in progress share. A large request waits until there is room for it, and holds
 * that room until its reply is sent. A small one never waits.
 */
@Component
public final class Workspace implements ServletRequestListener {
    private static final int UNIT_BYTES = 256 << 10;
    private static final int HEAP_SHARE = 8;
    private static final int WAIT_SECONDS = 60;

    private final int units = (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() / HEAP_SHARE / UNIT_BYTES);
    private final Semaphore free = new Semaphore(units);

    @SuppressWarnings("ThreadLocalUsage") // Each gateway of a JVM has its own room.
    private final ThreadLocal<Integer> held = ThreadLocal.withInitial(() -> 0);

    /** Says that the present request takes about this much at its peak. One that needs all the room runs alone. */
    public void reserve(long bytes) {
        int wanted = (int) Math.min(units, bytes / UNIT_BYTES);
        int had = held.get();
        if (wanted <= had) {
            return;
        }
        // To wait while holding a part could leave two requests waiting for each other.
        if (!free.tryAcquire(wanted - had)) {
            release();
            await(wanted);
        }
        held.set(wanted);
    }

    private void await(int wanted) {
        try {
            if (free.tryAcquire(wanted, WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new HttpRefusal(
                new ProblemDocument(503, "SERVER_BUSY", "other large requests hold the server's memory; try again"));
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        release();
    }

    private void release() {
        int had = held.get();
        if (had > 0) {
            held.set(0);
            free.release(had);
        }
    }
}
