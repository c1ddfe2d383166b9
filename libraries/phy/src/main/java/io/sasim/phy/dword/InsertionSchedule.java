package io.sasim.phy.dword;

/** The periods of ALIGN insertion (03-334r3, 7.3 and 7.17.x). */
final class InsertionSchedule {
    /** One clock skew management ALIGN in every window of this many dwords. */
    static final int SKEW_WINDOW = 2048;

    /** Two ALIGNs in every window of this many dwords: on a SATA link, and from an STP initiator. */
    static final int PAIR_WINDOW = 256;

    /** Without rate matching, how far after a clock skew management ALIGN the first throttling pair stands. */
    static final int THROTTLE_OFFSET = 128;

    private InsertionSchedule() {}

    /** How many dword times so many dwords take with no rate matching, straight after a clock skew management ALIGN. */
    static long withAligns(long dwords, boolean throttled) {
        int perWindow = SKEW_WINDOW - 1 - (throttled ? 2 * SKEW_WINDOW / PAIR_WINDOW : 0);
        long windows = (dwords - 1) / perWindow;
        long rest = dwords - windows * perWindow;
        long pairs = throttled ? (rest + PAIR_WINDOW - 2 - THROTTLE_OFFSET) / (PAIR_WINDOW - 2) : 0;
        return windows * SKEW_WINDOW + rest + 2 * pairs;
    }
}
