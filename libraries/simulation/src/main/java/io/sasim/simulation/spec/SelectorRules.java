package io.sasim.simulation.spec;

/** Whose rules an expander follows for the ATTACHED SATA PORT SELECTOR bit and SP25. */
public enum SelectorRules {
    /** T10/03-273r1, to the letter. */
    PROPOSAL,
    /** SAS-1.1 and later, as published. */
    PUBLISHED
}
