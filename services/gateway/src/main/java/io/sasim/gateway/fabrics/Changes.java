package io.sasim.gateway.fabrics;

import io.sasim.management.Fabric;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a thread wait for a fabric to change, without holding it. */
public final class Changes implements AutoCloseable {
    private final Fabric fabric;
    private final Semaphore signals = new Semaphore(0);
    private final Runnable listener = this::signal;

    public Changes(Fabric fabric) {
        this.fabric = fabric;
        fabric.addListener(listener);
    }

    private void signal() {
        if (signals.availablePermits() == 0) {
            signals.release();
        }
    }

    /** Whether the fabric has changed, or been removed, since the last call or within this time. */
    public boolean await(Duration time) throws InterruptedException {
        return signals.tryAcquire(time.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        fabric.removeListener(listener);
    }
}
