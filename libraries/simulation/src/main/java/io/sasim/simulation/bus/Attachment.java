package io.sasim.simulation.bus;

/** What the phy of an expander or a host has found on its cable. */
public enum Attachment {
    NOTHING,
    /** A Port Selector with no drive to be seen behind it. */
    SELECTOR,
    /** A device that has sent its IDENTIFY or its first FIS. */
    DEVICE
}
