package io.sasim.phy.dword;

import static java.util.Objects.requireNonNull;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.coding.LinkPrimitive;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for each dword time of a SAS link, whether it goes to an ALIGN (03-334r3). The three kinds nest: throttling
 * ALIGNs are rate matched, and clock skew management ALIGNs are not. Rate matching and throttling start and stop by
 * what the phy transmits.
 */
final class AlignInserter {
    private final AlignRotation rotation;

    /** Dword times since the last clock skew management ALIGN. The stream starts with one. */
    private int sinceSkew = InsertionSchedule.SKEW_WINDOW - 1;

    private int requestedRatio = 1;
    private boolean towardsStpTarget;
    private boolean accepted;

    private int ratio = 1;
    private int matchingPhase;
    private boolean throttling;
    private int throttlingPhase;
    private int throttlingOwed;
    private boolean forwarding;

    AlignInserter(List<LinkPrimitive> notifies) {
        rotation = new AlignRotation(notifies);
    }

    /** How many dword times of the link one dword of the connection takes. */
    static int ratio(LinkRate physicalRate, LinkRate connectionRate) {
        return (int) (connectionRate.dwordTicks() / physicalRate.dwordTicks());
    }

    /** Names the connection that the next OPEN address frame or OPEN_ACCEPT is for. */
    void prepare(LinkRate physicalRate, LinkRate connectionRate, boolean toStpTarget) {
        requestedRatio = ratio(physicalRate, connectionRate);
        towardsStpTarget = toStpTarget;
    }

    void openAcceptReceived() {
        accepted = true;
    }

    /** On CLOSE or BREAK sent, OPEN_REJECT received, or arbitration lost (7.13, 7.17.x). */
    void endConnection() {
        requestedRatio = 1;
        ratio = 1;
        towardsStpTarget = false;
        accepted = false;
        throttling = false;
        throttlingOwed = 0;
    }

    /** Fills one dword time. The source is asked only if no ALIGN is due. */
    Slot next(Supplier<Slot> source) {
        AlignReason due = due();
        if (due != null) {
            return Slot.inserted(rotation.alignOrNotify(), due);
        }
        Slot slot = source.get();
        LinkPrimitive primitive = slot.primitive();
        if (primitive == null) {
            return slot;
        }
        if (primitive.isDeletable()) {
            // Forwarded ALIGNs take this phy's own turn in the rotation, and NOTIFYs are not forwarded.
            return Slot.inserted(
                    rotation.align(),
                    primitive.isNotify() ? AlignReason.NOTIFY_REPLACED : requireNonNull(slot.reason()));
        }
        transmitted(primitive);
        return slot;
    }

    /** Fills dword times until the source has given one dword that is not an ALIGN. */
    void send(Supplier<Slot> source, Consumer<Slot> line) {
        Slot slot;
        do {
            slot = next(source);
            line.accept(slot);
        } while (slot.deletable());
    }

    /** An ALIGN out of turn, from which the 2,048 dwords are counted anew. */
    Slot restartSkewWindow(AlignReason reason) {
        sinceSkew = 0;
        return Slot.inserted(rotation.align(), reason);
    }

    /**
     * A forwarded stream brings its own clock skew management and throttling ALIGNs. Where the last or next of them
     * stands is unknown here, so a throttled stream gets a pair at each change (7.15.2).
     */
    void setForwarding(boolean forward) {
        forwarding = forward;
        if (towardsStpTarget) {
            throttling = true;
            throttlingOwed = 2;
            throttlingPhase = 2;
        }
    }

    private @Nullable AlignReason due() {
        sinceSkew = (sinceSkew + 1) % InsertionSchedule.SKEW_WINDOW;
        if (sinceSkew == 0 && !forwarding) {
            return AlignReason.CLOCK_SKEW;
        }
        matchingPhase = (matchingPhase + 1) % ratio;
        if (matchingPhase != 0) {
            return AlignReason.RATE_MATCHING;
        }
        if (throttlingOwed > 0) {
            throttlingOwed--;
            return AlignReason.STP_THROTTLING;
        }
        return throttling && !forwarding && throttleDue() ? AlignReason.STP_THROTTLING : null;
    }

    private boolean throttleDue() {
        // With no rate matching, a count that skipped the clock skew ALIGN would leave 16 ALIGNs in some windows of
        // 2,048, where table L.1 wants 17. So the pairs keep fixed places between the clock skew ALIGNs.
        int place = ratio == 1 ? sinceSkew + InsertionSchedule.THROTTLE_OFFSET : throttlingPhase;
        throttlingPhase = (throttlingPhase + 1) % InsertionSchedule.PAIR_WINDOW;
        return place % InsertionSchedule.PAIR_WINDOW < 2;
    }

    private void transmitted(LinkPrimitive primitive) {
        if (primitive == LinkPrimitive.EOAF || primitive == LinkPrimitive.OPEN_ACCEPT) {
            ratio = requestedRatio;
            matchingPhase = 0;
        }
        boolean connected = primitive == LinkPrimitive.OPEN_ACCEPT || (accepted && primitive.isSata());
        if (connected && towardsStpTarget && !throttling) {
            throttling = true;
            throttlingPhase = 0;
        }
        if (primitive == LinkPrimitive.CLOSE_NORMAL
                || primitive == LinkPrimitive.CLOSE_CLEAR_AFFILIATION
                || primitive == LinkPrimitive.BREAK) {
            endConnection();
        }
    }
}
