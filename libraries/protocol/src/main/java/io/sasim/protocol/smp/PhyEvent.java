package io.sasim.protocol.smp;

/** A descriptor of REPORT PHY EVENT or REPORT PHY EVENT LIST. Unlike the error log's, these counts wrap. */
public record PhyEvent(int phy, Source source, long value) {
    static final int BYTES = 12;

    private static final Field PHY = Field.atByte(2);
    private static final Field SOURCE = Field.atByte(3);
    private static final Field VALUE = Field.bytes(4, 7);

    /** The PHY EVENT SOURCE, in the order of its codes from 01h. */
    public enum Source {
        INVALID_DWORD_COUNT,
        RUNNING_DISPARITY_ERROR_COUNT,
        LOSS_OF_DWORD_SYNCHRONIZATION_COUNT,
        PHY_RESET_PROBLEM_COUNT
    }

    void put(byte[] frame, int at) {
        SOURCE.from(at).put(frame, source.ordinal() + 1L);
        VALUE.from(at).put(frame, value);
    }

    void putWithPhy(byte[] frame, int at) {
        PHY.from(at).put(frame, phy);
        put(frame, at);
    }
}
