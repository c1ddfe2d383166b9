package io.sasim.gateway.limits;

import io.sasim.management.FabricException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Refuses work when the heap is filling up. The other limits bound each thing by itself, but traces, histories and logs
 * grow with use, and their worst cases together would leave room for only a few fabrics.
 */
@Component
public final class HeapWatch {
    /** How far above {@link Limit#HEAP_PERCENT} the fabrics that are there may still be used. */
    private static final int RESERVE_PERCENT = 10;

    /** A collection that only confirms a full heap takes at most this share of the time. */
    private static final int COLLECTION_SHARE = 10;

    /** About 40 MB. A smaller fabric may never have left the young generation. */
    private static final long LARGE_FABRIC_PORTS = 20_000;

    private final long heap = Runtime.getRuntime().maxMemory();
    private final long percent;

    /** The pools of long-lived objects, which are the ones that take a usage threshold. */
    private final List<MemoryPoolMXBean> tenured = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private long live;
    private long trustedUntil = System.nanoTime();

    HeapWatch(Limits limits) {
        percent = limits.get(Limit.HEAP_PERCENT);
    }

    /** Before a request that adds a fabric, devices or blocks. */
    public void requireRoomToGrow() {
        require(percent);
    }

    /** Now and then during a long request. It is stopped early enough to leave the other fabrics in use. */
    public void requireRoomToGoOn() {
        try {
            require(percent + RESERVE_PERCENT / 2);
        } catch (FabricException e) {
            freed();
            throw e;
        }
    }

    /** Before any other request into a fabric. */
    public void requireRoomToRun() {
        require(percent + RESERVE_PERCENT);
    }

    /** Says that a fabric has let memory go, so that the next request does not go by an old measurement. */
    public synchronized void freed() {
        trustedUntil = System.nanoTime();
    }

    /**
     * Collects at once after the removal of a large fabric that outweighs all the others. A collection costs as much as
     * is live, so it is cheap now, and would otherwise come in the middle of the next large fabric's power-on.
     */
    public void removed(long ports, long portsLeft) {
        if (ports >= LARGE_FABRIC_PORTS && ports > portsLeft) {
            System.gc();
        }
    }

    private void require(long mostPercent) {
        long most = heap / 100 * mostPercent;
        if (tenuredBytes() > most && liveBytes() > most) {
            throw FabricException.pastLimit(
                    Limit.HEAP_PERCENT.key(),
                    "the fabrics fill more than %d%% of the server's heap of %d MB; delete or reset one, or raise -Xmx"
                            .formatted(mostPercent, heap >> 20));
        }
    }

    private long tenuredBytes() {
        long bytes = 0;
        for (MemoryPoolMXBean pool : tenured) {
            bytes += pool.getUsage().getUsed();
        }
        return bytes;
    }

    /** Only a collection tells garbage from data. */
    private synchronized long liveBytes() {
        long start = System.nanoTime();
        if (start - trustedUntil >= 0 || Math.abs(tenuredBytes() - live) > heap / 32) {
            System.gc();
            live = tenuredBytes();
            trustedUntil = start + (System.nanoTime() - start) * COLLECTION_SHARE;
        }
        return live;
    }
}
