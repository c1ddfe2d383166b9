package io.sasim.protocol.coding;

/** The running disparity of an 8b10b stream: negative when the last unbalanced block had more zeros than ones. */
public enum Disparity {
    NEGATIVE,
    POSITIVE;

    public Disparity opposite() {
        return this == NEGATIVE ? POSITIVE : NEGATIVE;
    }
}
