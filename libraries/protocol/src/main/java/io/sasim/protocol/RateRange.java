package io.sasim.protocol;

/** The rates that a phy takes part in: {@code min}, {@code max} and all between. */
public record RateRange(LinkRate min, LinkRate max) {
    public static RateRange upTo(LinkRate max) {
        return new RateRange(LinkRate.G1_5, max);
    }

    public boolean contains(LinkRate rate) {
        return !min.fasterThan(rate) && !rate.fasterThan(max);
    }
}
