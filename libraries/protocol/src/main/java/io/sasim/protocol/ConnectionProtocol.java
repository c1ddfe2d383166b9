package io.sasim.protocol;

/** The PROTOCOL of an OPEN address frame, in the order of its codes. */
public enum ConnectionProtocol {
    SMP,
    SSP,
    STP
}
