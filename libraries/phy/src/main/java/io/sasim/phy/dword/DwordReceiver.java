package io.sasim.phy.dword;

import io.sasim.protocol.coding.DecodedDword;
import io.sasim.protocol.coding.Disparity;
import io.sasim.protocol.coding.Dword;
import java.util.Optional;

/**
 * A phy's receiver from bits to dwords: the search for a comma, the 8b10b decoder and the SP_DWS machine. Errors are
 * reported only while it is in sync, since without sync there are no dwords to judge.
 */
public final class DwordReceiver {
    private static final long DWORD_MASK = (1L << Dword.BITS) - 1;
    private static final int COMMA_BITS = 7;
    private static final long COMMA_AT_NEGATIVE = 0b0011111;
    private static final long COMMA_AT_POSITIVE = 0b1100000;

    /** Bits with no comma in them, for a line that has carried nothing yet. */
    private static final long NO_BITS = 0x5555555555L;

    /** Hears of each dword's effects, in this order: the error, the state, the synchronization. */
    public interface Listener {
        default void invalidDword(boolean disparityError) {}

        default void stateChanged(DwsState from, DwsState to, String cause) {}

        default void syncAcquired() {}

        default void syncLost() {}
    }

    private final Listener listener;
    private DwsState state = DwsState.ACQUIRE_SYNC;
    private Disparity disparity = Disparity.NEGATIVE;
    private long previous = NO_BITS;

    /** How many bits of a dword arrive with the forty before. */
    private int slip;

    public DwordReceiver(Listener listener) {
        this.listener = listener;
    }

    /** Takes up a stream that has been clean for a while. The listener is not told. */
    public void startInSync(Disparity running) {
        state = DwsState.SYNC_ACQUIRED;
        disparity = running;
        previous = NO_BITS;
        slip = 0;
    }

    /**
     * Takes the next forty bits, the first as bit 39. They need not start on a dword.
     *
     * @return the dword that they complete, if it is valid and arrived in sync
     */
    public Optional<Dword> receive(long bits) {
        long before = previous;
        previous = bits & DWORD_MASK;
        if (state == DwsState.ACQUIRE_SYNC && !findComma(before)) {
            return Optional.empty();
        }
        DecodedDword decoded = DecodedDword.decode(dwordAt(before, slip), disparity);
        disparity = decoded.after();
        boolean inSync = state.inSync();
        if (decoded.valid()) {
            moveTo(state.afterValid(decoded.primitive()), decoded.primitive() ? "valid primitive" : "valid data dword");
        } else {
            if (inSync) {
                listener.invalidDword(decoded.disparityError());
            }
            moveTo(state.afterInvalid(), decoded.disparityError() ? "running disparity error" : "invalid dword");
        }
        return inSync ? decoded.dword() : Optional.empty();
    }

    /** A comma shows where a dword starts, and its polarity shows the running disparity. */
    private boolean findComma(long before) {
        for (int candidate = 0; candidate < Dword.BITS; candidate++) {
            long start = dwordAt(before, candidate) >>> (Dword.BITS - COMMA_BITS);
            if (start == COMMA_AT_NEGATIVE || start == COMMA_AT_POSITIVE) {
                slip = candidate;
                disparity = start == COMMA_AT_NEGATIVE ? Disparity.NEGATIVE : Disparity.POSITIVE;
                return true;
            }
        }
        return false;
    }

    private long dwordAt(long before, int earlyBits) {
        return ((before << (Dword.BITS - earlyBits)) | (previous >>> earlyBits)) & DWORD_MASK;
    }

    private void moveTo(DwsState next, String cause) {
        DwsState from = state;
        if (next == from) {
            return;
        }
        state = next;
        listener.stateChanged(from, next, cause);
        if (from.inSync() && !next.inSync()) {
            listener.syncLost();
        } else if (!from.inSync() && next.inSync()) {
            listener.syncAcquired();
        }
    }

    public DwsState state() {
        return state;
    }

    public Disparity disparity() {
        return disparity;
    }
}
