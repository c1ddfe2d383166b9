package io.sasim.management.paths;

/** What an end shows of the drive behind it. */
public enum PathState {
    /** The drive has sent its first FIS, or its IDENTIFY. */
    ACTIVE,
    /** There is a Port Selector, or a drive in spin-up hold. */
    STANDBY,
    DOWN,
    /** The expander cannot be asked. */
    UNKNOWN
}
