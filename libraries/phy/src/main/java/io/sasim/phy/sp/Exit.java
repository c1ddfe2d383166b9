package io.sasim.phy.sp;

/** A transition that a state takes as soon as it is entered. */
record Exit(SpState to, String cause) {}
