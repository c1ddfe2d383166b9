package io.sasim.phy.dword;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.Ticks;
import io.sasim.protocol.coding.Dword;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.spec.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * A window of a link's idle stream with some bits flipped, to be put on its cable. It ends as soon as a receiver has
 * lost dword synchronization, or is back in SP_DWS3 with the transmitter's disparity. The clean stream between windows
 * is never made, so the cost follows the number of errors.
 *
 * @param startTicks when the window's first dword starts
 */
public record DamagedDwords(long startTicks, CableEvent.Dwords event) {
    /** At this rate the line carries noise. Above it the stream would come through again, inverted. */
    public static final double MAX_ERROR_RATE = 0.5;

    /**
     * The first window that starts at or after a time, on a link where each bit is flipped by chance. The same arguments
     * give the same window; for the one after it, ask again from its {@link #endTicks}.
     *
     * @param errorRate the share of bits that are flipped
     * @return empty if no error comes before the clock stops
     * @throws IllegalArgumentException with a message for the user
     */
    public static Optional<DamagedDwords> next(
            Technology link, LinkRate rate, double errorRate, long seed, long fromTicks) {
        checkErrorRate(errorRate);
        long from = (fromTicks + rate.dwordTicks() - 1) / rate.dwordTicks();
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() ^ from);
        double cleanBits = cleanBits(random, errorRate);
        if (from + cleanBits / Dword.BITS > Ticks.LATEST / (double) rate.dwordTicks()) {
            return Optional.empty();
        }
        PrimitiveIterator.OfLong flips = LongStream.iterate(
                        (long) (cleanBits % Dword.BITS),
                        bit -> bit + 1 + (long) Math.min(cleanBits(random, errorRate), Integer.MAX_VALUE))
                .iterator();
        return Optional.of(window(link, rate, from + (long) (cleanBits / Dword.BITS), flips, 0));
    }

    /** Throws IllegalArgumentException, with a message for the user, for a rate that {@link #next} does not take. */
    public static void checkErrorRate(double errorRate) {
        if (!(errorRate > 0 && errorRate <= MAX_ERROR_RATE)) {
            throw new IllegalArgumentException(errorRate + " is not a bit error rate: use more than 0 and at most "
                    + MAX_ERROR_RATE + ", as in 1e-9");
        }
    }

    /**
     * A window with exactly these errors.
     *
     * @param position the window's first dword, counted from the start of the stream
     * @param flippedBits counted in wire order from the first bit of that dword
     */
    public static DamagedDwords of(Technology link, LinkRate rate, long position, int... flippedBits) {
        long[] bits =
                Arrays.stream(flippedBits).asLongStream().distinct().sorted().toArray();
        if (bits.length == 0 || bits[0] < 0) {
            throw new IllegalArgumentException("a window needs flipped bits, counted from 0");
        }
        return window(link, rate, position, Arrays.stream(bits).iterator(), bits[bits.length - 1] / Dword.BITS);
    }

    public long endTicks() {
        return startTicks + event.coded().size() * event.rate().dwordTicks();
    }

    /** The geometric distribution. StrictMath gives the same bits on every machine. */
    private static double cleanBits(SplittableRandom random, double errorRate) {
        return Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-errorRate));
    }

    private static DamagedDwords window(
            Technology link, LinkRate rate, long position, PrimitiveIterator.OfLong flips, long lastDamaged) {
        IdleStream stream = IdleStream.of(link);
        DwordReceiver probe = new DwordReceiver(new DwordReceiver.Listener() {});
        probe.startInSync(stream.disparityBefore(position));
        List<Long> coded = new ArrayList<>();
        long flip = flips.nextLong();
        boolean recovered = false;
        for (long at = 0; probe.state().inSync() && !recovered; at++) {
            long dword = stream.coded(position + at);
            while (flip / Dword.BITS == at) {
                dword ^= 1L << (Dword.BITS - 1 - flip % Dword.BITS);
                flip = flips.hasNext() ? flips.nextLong() : Long.MAX_VALUE;
            }
            probe.receive(dword);
            coded.add(dword);
            recovered = at >= lastDamaged
                    && probe.state() == DwsState.SYNC_ACQUIRED
                    && probe.disparity() == stream.disparityBefore(position + at + 1);
        }
        return new DamagedDwords(
                position * rate.dwordTicks(),
                new CableEvent.Dwords(rate, stream.disparityBefore(position), List.copyOf(coded)));
    }
}
