package io.sasim.phy.dword;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;

/**
 * How long a connection occupies its pathway: OPEN, the request's frames and CLOSE one way, then OPEN_ACCEPT, the
 * response's frames and CLOSE the other way, each with the ALIGNs of 03-334r3. Faster links on the pathway change
 * nothing, because rate matching pads them. Cable delay, arbitration and the target's own work are left out.
 */
public final class WireTime {
    private static final int OPEN_DWORDS = 10;
    private static final int OPEN_ACCEPT_DWORDS = 1;
    private static final int CLOSE_DWORDS = 3;
    private static final int DONE_DWORDS = 1;

    /** SOF and EOF. */
    private static final int SMP_FRAMING = 2;

    /** SOF, six dwords of header, CRC and EOF. RRDY and ACK travel the other way meanwhile. */
    private static final int SSP_FRAMING = 9;

    /** X_RDY, R_RDY, SOF, the FIS type, CRC, EOF, WTRM, R_OK and SYNC. */
    private static final int STP_FRAMING = 9;

    static final int SSP_FRAME_DWORDS = 256;
    static final int STP_FRAME_DWORDS = 2048;

    private WireTime() {}

    /** For SMP the bytes are whole frames with their CRC; for SSP and STP they are what the frames carry. */
    public static long ticks(
            ConnectionProtocol protocol, LinkRate connectionRate, long bytesToTarget, long bytesFromTarget) {
        if (bytesToTarget < 0 || bytesFromTarget < 0) {
            throw new IllegalArgumentException("a connection cannot carry a negative number of bytes");
        }
        long toTarget = OPEN_DWORDS + framed(protocol, bytesToTarget) + CLOSE_DWORDS;
        long fromTarget = OPEN_ACCEPT_DWORDS + framed(protocol, bytesFromTarget) + CLOSE_DWORDS;
        return (InsertionSchedule.withAligns(toTarget, protocol == ConnectionProtocol.STP)
                        + InsertionSchedule.withAligns(fromTarget, false))
                * connectionRate.dwordTicks();
    }

    private static long framed(ConnectionProtocol protocol, long bytes) {
        long dwords = pieces(bytes, Integer.BYTES);
        return dwords
                + switch (protocol) {
                    case SMP -> dwords == 0 ? 0 : SMP_FRAMING;
                    case SSP -> pieces(dwords, SSP_FRAME_DWORDS) * SSP_FRAMING + DONE_DWORDS;
                    case STP -> pieces(dwords, STP_FRAME_DWORDS) * STP_FRAMING;
                };
    }

    private static long pieces(long whole, int size) {
        return (whole + size - 1) / size;
    }
}
