package io.sasim.protocol.coding;

/** Codes a stream of dwords, keeping the running disparity. */
public final class DwordEncoder {
    private Disparity disparity;

    public DwordEncoder(Disparity start) {
        disparity = start;
    }

    public Disparity disparity() {
        return disparity;
    }

    /** Forty bits, with the first on the wire as bit 39. */
    public long encode(Dword dword) {
        long coded = 0;
        for (int place = 0; place < Dword.CHARACTERS; place++) {
            int code = Code8b10b.encode(dword.character(place), disparity);
            disparity = Code8b10b.after(code, disparity);
            coded = (coded << Code8b10b.BITS) | code;
        }
        return coded;
    }
}
