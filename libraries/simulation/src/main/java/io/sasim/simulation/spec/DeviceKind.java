package io.sasim.simulation.spec;

/** What a device is, which decides the service that runs it. */
public enum DeviceKind {
    INITIATOR,
    EXPANDER,
    SELECTOR,
    DRIVE
}
