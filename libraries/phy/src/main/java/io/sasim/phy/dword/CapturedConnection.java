package io.sasim.phy.dword;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;

/**
 * The connection that a capture shows.
 *
 * @param openedByTarget whether the target sends the OPEN address frame, and the initiator answers
 * @param clockSkewPpm how much faster than a forwarding phy's clock the source's runs
 */
public record CapturedConnection(
        ConnectionProtocol protocol,
        LinkRate rate,
        SasAddress initiator,
        SasAddress target,
        Span span,
        boolean openedByTarget,
        FlowControl flowControl,
        int clockSkewPpm) {
    /** Each end may be 100 ppm off. */
    public static final int MAX_SKEW_PPM = 200;

    /** Which part of the connection is captured. All but {@link #INSIDE} start and end with idle dwords. */
    public enum Span {
        INSIDE,
        /** From its opening to CLOSE. */
        CLOSE,
        /** From its opening to BREAK. */
        BREAK,
        /** A request that gets OPEN_REJECT. */
        REJECT,
        /** A request that loses arbitration to one from the other end. */
        LOST_ARBITRATION
    }

    /** A pause early in the first SATA frame. */
    public enum FlowControl {
        NONE,
        /** The transmitter is receiving the frame, and asks for the pause. */
        HOLD,
        /** The transmitter is sending the frame, and grants the pause. */
        HOLDA
    }

    public CapturedConnection {
        if (flowControl != FlowControl.NONE && protocol != ConnectionProtocol.STP) {
            throw new IllegalArgumentException(flowControl + " is SATA flow control: it needs an STP connection");
        }
        if (openedByTarget && protocol == ConnectionProtocol.SMP) {
            throw new IllegalArgumentException("only an initiator opens an SMP connection");
        }
        if (clockSkewPpm < -MAX_SKEW_PPM || clockSkewPpm > MAX_SKEW_PPM) {
            throw new IllegalArgumentException("a clock skew of " + clockSkewPpm + " ppm is out of tolerance: use -"
                    + MAX_SKEW_PPM + " to " + MAX_SKEW_PPM);
        }
    }

    /** The inside of a connection that the initiator opened, with no pause and equal clocks. */
    public static CapturedConnection inside(
            ConnectionProtocol protocol, LinkRate rate, SasAddress initiator, SasAddress target) {
        return new CapturedConnection(protocol, rate, initiator, target, Span.INSIDE, false, FlowControl.NONE, 0);
    }

    boolean opener(TransmitterRole role) {
        return role.towardsTarget() != openedByTarget;
    }

    boolean throttles(TransmitterRole role) {
        return protocol == ConnectionProtocol.STP && role.towardsTarget();
    }
}
