package io.sasim.simulation.bus;

import io.sasim.protocol.Ticks;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that is wrong with one drive. It outlives power cycles.
 *
 * @param extraSpinUpTicks added to each spin-up, also to one that is under way
 * @param withheldFirstFises after how many resets a SATA drive sends no first FIS, or {@link #FOR_EVER}. The drive
 *     starts counting anew when this number changes, and sends the FIS that it owes when it becomes zero
 * @param notReady the link comes up and the drive says what it is, but refuses to work
 * @param unreadable blocks that can be written, but neither read nor verified
 * @param smartFailing the drive predicts its own failure
 */
public record DriveFaults(
        long extraSpinUpTicks,
        int withheldFirstFises,
        boolean notReady,
        List<Blocks> unreadable,
        boolean smartFailing) {
    public static final int FOR_EVER = Integer.MAX_VALUE;
    public static final DriveFaults NONE = new DriveFaults(0, 0, false, List.of(), false);

    /** {@code count} blocks from {@code lba} on. */
    public record Blocks(long lba, long count) {
        public Blocks {
            if (lba < 0 || count < 1 || count > Long.MAX_VALUE - lba) {
                throw new IllegalArgumentException(count + " blocks from LBA " + lba + " are not a range of blocks");
            }
        }

        /** The first block after the range. */
        public long end() {
            return lba + count;
        }
    }

    public DriveFaults {
        if (extraSpinUpTicks < 0 || withheldFirstFises < 0) {
            throw new IllegalArgumentException("neither a spin-up time nor a number of resets can be negative");
        }
        extraSpinUpTicks = Math.min(extraSpinUpTicks, Ticks.LATEST);
        unreadable = List.copyOf(unreadable);
    }

    public static DriveFaults ofSlowSpinUp(long extraTicks) {
        return new DriveFaults(extraTicks, 0, false, List.of(), false);
    }

    public static DriveFaults ofWithheldFirstFis(int resets) {
        return new DriveFaults(0, resets, false, List.of(), false);
    }

    public static DriveFaults ofNotReady() {
        return new DriveFaults(0, 0, true, List.of(), false);
    }

    public static DriveFaults ofUnreadable(long lba, long count) {
        return new DriveFaults(0, 0, false, List.of(new Blocks(lba, count)), false);
    }

    public static DriveFaults ofFailingSmart() {
        return new DriveFaults(0, 0, false, List.of(), true);
    }

    /** Both sets at once. Spin-up times add up; the larger number of resets holds. */
    public DriveFaults and(DriveFaults other) {
        return new DriveFaults(
                extraSpinUpTicks + other.extraSpinUpTicks,
                Math.max(withheldFirstFises, other.withheldFirstFises),
                notReady || other.notReady,
                Stream.concat(unreadable.stream(), other.unreadable.stream()).toList(),
                smartFailing || other.smartFailing);
    }
}
