package io.sasim.bus;

/** sasim's multicast addresses on the broker. */
public final class Addresses {
    /** All that the services say to each other. Each process has a temporary queue that filters out its own share. */
    public static final String BUS = "sasim.bus";

    /** Trace lines, for users. */
    public static final String TRACE = "sasim.trace";

    private Addresses() {}
}
