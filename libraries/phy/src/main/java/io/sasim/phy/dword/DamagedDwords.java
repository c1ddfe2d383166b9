package io.sasim.phy.dword;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.coding.Disparity;
import io.sasim.protocol.coding.Dword;
import io.sasim.simulation.spec.Technology;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/**
 * A stretch of a link's idle stream with some bits flipped. It ends as soon as a receiver that was in sync at its start
 * is in SP_DWS3 again with the transmitter's disparity, so the clean stream on either side need not be made. If sync is
 * lost, that takes three more primitives, starting with an ALIGN: up to 6,144 dwords on a SAS link.
 *
 * @param disparity the running disparity before the first dword
 * @param dwords forty bits each, for {@link DwordReceiver#receive}
 */
public record DamagedDwords(LinkRate rate, Disparity disparity, List<Long> dwords) {
    /** How far into a window a bit may be flipped. Errors further apart belong in windows of their own. */
    public static final long MAX_BITS = 65_536L * Dword.BITS;

    public DamagedDwords {
        dwords = List.copyOf(dwords);
    }

    /**
     * @param position the window's first dword, counted from the start of the stream: ticks / {@code dwordTicks()}
     * @param flippedBits counted in wire order from the first bit of that dword
     */
    public static DamagedDwords of(Technology link, LinkRate rate, long position, Collection<Long> flippedBits) {
        TreeMap<Long, Long> masks = new TreeMap<>();
        for (long bit : flippedBits) {
            if (bit < 0 || bit >= MAX_BITS) {
                throw new IllegalArgumentException("bit " + bit + " is outside a window: use 0 to " + (MAX_BITS - 1));
            }
            masks.merge(bit / Dword.BITS, 1L << (Dword.BITS - 1 - bit % Dword.BITS), (a, b) -> a | b);
        }
        IdleStream stream = IdleStream.of(link);
        DwordReceiver probe = new DwordReceiver(new DwordReceiver.Listener() {});
        probe.startInSync(stream.disparityBefore(position));
        List<Long> dwords = new ArrayList<>();
        long last = masks.isEmpty() ? -1 : masks.lastKey();
        long at = 0;
        while (at <= last
                || probe.state() != DwsState.SYNC_ACQUIRED
                || probe.disparity() != stream.disparityBefore(position + at)) {
            long damaged = stream.coded(position + at) ^ masks.getOrDefault(at, 0L);
            probe.receive(damaged);
            dwords.add(damaged);
            at++;
        }
        return new DamagedDwords(rate, stream.disparityBefore(position), dwords);
    }

    /** How long the window takes on the wire. */
    public long ticks() {
        return dwords.size() * rate.dwordTicks();
    }

    /** Plays the window to a receiver whose link is up. It stops early if sync is lost, since SP then resets the link. */
    public void playTo(DwordReceiver receiver) {
        receiver.startInSync(disparity);
        for (int i = 0; i < dwords.size() && receiver.state().inSync(); i++) {
            receiver.receive(dwords.get(i));
        }
    }
}
