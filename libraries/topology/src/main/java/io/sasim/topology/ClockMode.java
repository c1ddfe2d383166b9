package io.sasim.topology;

/** When virtual time moves. */
public enum ClockMode {
    /** After each request that changes something, until the fabric is settled. */
    INSTANT,
    /** Only when told to. */
    MANUAL,
    /** With the wall clock, times the topology's speed. */
    REALTIME
}
