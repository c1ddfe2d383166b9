package io.sasim.phy.line;

import io.sasim.protocol.OobSignal;

/** What a phy's transmitter, receiver and timers tell its state machine. */
public enum PhyEvent {
    OOB_SENT("OOB signal transmitted"),
    COMWAKE_DETECTED("COMWAKE detected"),
    COMINIT_DETECTED("COMINIT detected"),
    COMSAS_DETECTED("COMSAS detected"),
    COMWAKE_COMPLETED("COMWAKE completed"),
    COMINIT_COMPLETED("COMINIT completed"),
    COMSAS_COMPLETED("COMSAS completed"),
    /** Three primitives of a new stream have come; {@link Line#locked} tells which. */
    LOCKED("three primitives received"),
    INVALID_DWORD("invalid dword"),
    /** Follows the {@link #INVALID_DWORD} that it caused. */
    DISPARITY_ERROR("running disparity error"),
    SIGNAL_LOST("dword synchronization lost"),
    /** The present state's timer. */
    TIMEOUT("timer expired");

    private final String description;

    PhyEvent(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    static PhyEvent detected(OobSignal signal) {
        return switch (signal) {
            case COMWAKE -> COMWAKE_DETECTED;
            case COMINIT -> COMINIT_DETECTED;
            case COMSAS -> COMSAS_DETECTED;
        };
    }

    static PhyEvent completed(OobSignal signal) {
        return switch (signal) {
            case COMWAKE -> COMWAKE_COMPLETED;
            case COMINIT -> COMINIT_COMPLETED;
            case COMSAS -> COMSAS_COMPLETED;
        };
    }
}
