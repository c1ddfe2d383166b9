package io.sasim.protocol;

/** The power condition of a SATA link. */
public enum PowerMode {
    ACTIVE,
    PARTIAL,
    SLUMBER
}
