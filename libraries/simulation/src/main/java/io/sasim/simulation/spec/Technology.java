package io.sasim.simulation.spec;

/** Which of the two standards an initiator or a drive follows. */
public enum Technology {
    SAS,
    SATA
}
