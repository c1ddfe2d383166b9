package io.sasim.phy.dword;

import io.sasim.protocol.LinkRate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries dwords from the clock of a received stream to the clock of a transmitter (03-334r3, 7.3). */
final class ElasticityBuffer {
    private static final int CAPACITY = 8;

    /** A dword clock, and how many parts per million it runs fast. */
    record Clock(LinkRate rate, int ppm) {
        long frequency() {
            return (1_000_000L + ppm) * (LinkRate.G1_5.dwordTicks() / rate.dwordTicks());
        }
    }

    private final Deque<Slot> slots = new ArrayDeque<>();
    private final Supplier<Slot> received;
    private final long writeFrequency;
    private final long readFrequency;
    private final int keepAlignsBelow;
    private long phase;
    private long overruns;

    private ElasticityBuffer(Supplier<Slot> received, Clock write, Clock read, int keepAlignsBelow) {
        this.received = received;
        this.writeFrequency = write.frequency();
        this.readFrequency = read.frequency();
        this.keepAlignsBelow = keepAlignsBelow;
    }

    /** An expander's: it passes ALIGNs on, and deletes them only while it is half full. */
    static ElasticityBuffer passingAligns(Supplier<Slot> received, Clock write, Clock read) {
        return new ElasticityBuffer(received, write, read, CAPACITY / 2);
    }

    /** An STP/SATA bridge's: it deletes every ALIGN, because SATA needs them in pairs (note 18). */
    static ElasticityBuffer deletingAligns(Supplier<Slot> received, Clock write, Clock read) {
        return new ElasticityBuffer(received, write, read, 0);
    }

    /** Lets one period of the reading clock pass, and takes in what arrives meanwhile. */
    void tick() {
        for (phase += writeFrequency; phase >= readFrequency; phase -= readFrequency) {
            Slot slot = received.get();
            if (slot.deletable() && slots.size() >= keepAlignsBelow) {
                continue;
            }
            if (slots.size() == CAPACITY) {
                overruns++;
            } else {
                slots.addLast(slot);
            }
        }
    }

    /** Null on an underrun. */
    @Nullable
    Slot poll() {
        return slots.pollFirst();
    }

    /** How many dwords were lost for want of room. */
    long overruns() {
        return overruns;
    }
}
