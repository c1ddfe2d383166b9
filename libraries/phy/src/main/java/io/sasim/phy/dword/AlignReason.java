package io.sasim.phy.dword;

/** Why an ALIGN or NOTIFY is in a stream. Clauses are those of 03-334r3. */
public enum AlignReason {
    /** One in every 2,048 dwords (7.3). */
    CLOCK_SKEW,
    /** The link is faster than the connection (7.13). */
    RATE_MATCHING,
    /** Two in every 256 dwords towards an STP target (7.17.x). */
    STP_THROTTLING,
    /** An expander phy is about to forward another phy's dwords (7.15.2). */
    SWITCH_TO_FORWARDING,
    /** An expander phy is about to send dwords of its own (7.15.2). */
    SWITCH_TO_ORIGINATING,
    /** The elasticity buffer had nothing to forward (7.3). */
    BUFFER_EMPTY,
    /** It stands for a NOTIFY, which an expander does not forward (7.2.5.9). */
    NOTIFY_REPLACED,
    /** One of the pair that a SATA link carries in every 256 dwords (7.17.x). */
    SATA_PAIR,
    /** The link is not up yet (7.2.5.2). */
    SPEED_NEGOTIATION
}
