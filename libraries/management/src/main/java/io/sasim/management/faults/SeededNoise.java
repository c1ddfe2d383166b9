package io.sasim.management.faults;

import static java.util.Objects.requireNonNull;

import io.sasim.management.engine.Noise;
import io.sasim.phy.dword.DamagedDwords;
import io.sasim.protocol.Ticks;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.spec.Technology;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The bit errors of one end. They depend on the topology's seed, the end's name and the time, and on nothing else. */
final class SeededNoise implements Noise {
    /** All that decides the next error: it comes in this stream, at or after {@code fromTicks}. */
    record Position(double errorRate, CableEvent.Stream stream, long fromTicks) {}

    private final long seed;
    private Position position;
    private @Nullable DamagedDwords next;

    SeededNoise(long topologySeed, String end, Position start) {
        long mixed = topologySeed;
        for (int i = 0; i < end.length(); i++) {
            mixed = new SplittableRandom(mixed ^ end.charAt(i)).nextLong();
        }
        seed = mixed;
        position = start;
        next = draw(start, mixed);
    }

    Position position() {
        return position;
    }

    @Override
    public long nextAt() {
        return next == null ? Ticks.NEVER : next.startTicks();
    }

    @Override
    public CableEvent take() {
        DamagedDwords window = requireNonNull(next);
        streamChanged(window.endTicks(), position.stream());
        return window.event();
    }

    @Override
    public void streamChanged(long time, CableEvent.Stream stream) {
        position = new Position(position.errorRate(), stream, time);
        next = draw(position, seed);
    }

    /** Only a link that is up is damaged: OOB signals have no bits, and speed negotiation is left alone. */
    private static @Nullable DamagedDwords draw(Position from, long seed) {
        CableEvent.Pattern pattern = from.stream().pattern();
        if (pattern != CableEvent.Pattern.SYNC && pattern != CableEvent.Pattern.IDLE_DWORDS) {
            return null;
        }
        Technology link = pattern == CableEvent.Pattern.SYNC ? Technology.SATA : Technology.SAS;
        return DamagedDwords.next(link, from.stream().rate(), from.errorRate(), seed, from.fromTicks())
                .orElse(null);
    }
}
