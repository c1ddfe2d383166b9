package io.sasim.client;

/** What an end shows of the drive behind it. */
public enum PathState {
    /** The drive is up on this path. */
    ACTIVE,
    /** There is a Port Selector that has selected its other port, or a drive in spin-up hold. */
    STANDBY,
    DOWN,
    /** The expander cannot be asked. */
    UNKNOWN
}
