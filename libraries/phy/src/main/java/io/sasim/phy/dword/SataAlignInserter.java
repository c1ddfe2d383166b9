package io.sasim.phy.dword;

import io.sasim.protocol.coding.LinkPrimitive;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts a pair of ALIGN(0) on a SATA link after 254 other dwords, and whenever there is nothing to send (03-334r3, 7.3
 * note 18). The stream starts with a pair.
 */
final class SataAlignInserter {
    private static final int BETWEEN_PAIRS = InsertionSchedule.PAIR_WINDOW - 2;

    private int sincePair = BETWEEN_PAIRS;
    private @Nullable Slot secondOfPair;

    /** Fills one dword time. The source is asked only if no ALIGN is due, and gives null if it is empty. */
    Slot next(Supplier<@Nullable Slot> source) {
        if (secondOfPair != null) {
            Slot second = secondOfPair;
            secondOfPair = null;
            return second;
        }
        if (sincePair == BETWEEN_PAIRS) {
            return startPair(AlignReason.SATA_PAIR);
        }
        Slot slot = source.get();
        if (slot == null) {
            return startPair(AlignReason.BUFFER_EMPTY);
        }
        sincePair++;
        return slot;
    }

    private Slot startPair(AlignReason reason) {
        sincePair = 0;
        secondOfPair = Slot.inserted(LinkPrimitive.ALIGN_0, reason);
        return secondOfPair;
    }
}
