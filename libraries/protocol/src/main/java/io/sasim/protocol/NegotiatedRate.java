package io.sasim.protocol;

import java.util.Optional;

/** The NEGOTIATED LOGICAL LINK RATE of DISCOVER: a rate, or the reason why there is none. */
public enum NegotiatedRate {
    UNKNOWN(0x0),
    DISABLED(0x1),
    PHY_RESET_PROBLEM(0x2),
    SPINUP_HOLD(0x3),
    PORT_SELECTOR(0x4),
    RESET_IN_PROGRESS(0x5),
    UNSUPPORTED_PHY_ATTACHED(0x6),
    G1_5(0x8),
    G3(0x9),
    G6(0xA),
    G12(0xB);

    private static final NegotiatedRate[] ALL = values();

    private final int code;

    NegotiatedRate(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public Optional<LinkRate> linkRate() {
        return LinkRate.ofCode(code);
    }

    public static NegotiatedRate of(LinkRate rate) {
        return ofCode(rate.code());
    }

    /** Reserved codes read as {@link #UNKNOWN}. */
    public static NegotiatedRate ofCode(int code) {
        for (NegotiatedRate rate : ALL) {
            if (rate.code == code) {
                return rate;
            }
        }
        return UNKNOWN;
    }

    @Override
    public String toString() {
        return linkRate().map(LinkRate::toString).orElse(name());
    }
}
