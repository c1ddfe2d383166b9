package io.sasim.client;

import java.util.Locale;

/** When virtual time moves. */
public enum ClockMode {
    /** After each request that changes something, until the fabric is settled. */
    INSTANT,
    /** Only when told to. */
    MANUAL,
    /** With the wall clock, times a factor. */
    REALTIME;

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
