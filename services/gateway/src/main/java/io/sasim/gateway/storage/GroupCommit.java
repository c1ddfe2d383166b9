package io.sasim.gateway.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread write at a time, for all that are waiting, so that they share one forced write. H2 could run their
 * transactions side by side, but it would then save some of them half done.
 */
final class GroupCommit {
    private final Consumer<List<Runnable>> writer;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition ended = lock.newCondition();
    private Group gathering = new Group();
    private boolean writing;

    private static final class Group {
        final List<Runnable> changes = new ArrayList<>();
        boolean done;

        @Nullable
        Throwable failure;
    }

    /** {@code writer} keeps all the changes that it is given or, by throwing, none. */
    GroupCommit(Consumer<List<Runnable>> writer) {
        this.writer = writer;
    }

    /** Returns once the change is written, by whichever thread, or throws what the writer threw. */
    void commit(Runnable change) {
        Group group;
        boolean leads;
        lock.lock();
        try {
            group = gathering;
            group.changes.add(change);
            while (writing && !group.done) {
                ended.awaitUninterruptibly();
            }
            leads = !group.done;
            if (leads) {
                writing = true;
                gathering = new Group();
            }
        } finally {
            lock.unlock();
        }
        if (leads) {
            write(group);
        } else if (group.failure instanceof RuntimeException shared) {
            throw shared;
        } else if (group.failure instanceof Error shared) {
            throw shared;
        }
    }

    private void write(Group group) {
        // An interrupt would close the file under everybody.
        boolean interrupted = Thread.interrupted();
        try {
            writer.accept(group.changes);
        } catch (RuntimeException | Error e) {
            group.failure = e;
            throw e;
        } finally {
            lock.lock();
            try {
                group.done = true;
                writing = false;
                ended.signalAll();
            } finally {
                lock.unlock();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
