package io.sasim.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Virtual times for people. */
final class Milliseconds {
    private Milliseconds() {}

    /** To the nanosecond, with no unit. */
    static String exact(long ns) {
        return BigDecimal.valueOf(ns, 6).toPlainString();
    }

    static String brief(long ns) {
        return BigDecimal.valueOf(ns, 6).setScale(2, RoundingMode.HALF_UP).toPlainString() + " ms";
    }
}
