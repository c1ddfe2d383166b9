package io.sasim.protocol.coding;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The OPEN address frame, which asks for a connection. Zone group, pathway blocked count and arbitration wait time are
 * sent as zero, as on a first attempt.
 */
public record OpenAddressFrame(
        boolean initiatorPort,
        ConnectionProtocol protocol,
        LinkRate connectionRate,
        int connectionTag,
        SasAddress destination,
        SasAddress source) {
    /** The tag of an initiator that needs none, and of every SMP connection. */
    public static final int NO_TAG = 0xFFFF;

    private static final int BYTES = 32;
    private static final int FRAME_TYPE = 1;

    /** The frame with its CRC. */
    public byte[] encode() {
        return SasCrc.seal(ByteBuffer.allocate(BYTES)
                .put((byte) ((initiatorPort ? 0x80 : 0) | (protocol.ordinal() << 4) | FRAME_TYPE))
                .put((byte) connectionRate.code())
                .putShort((short) connectionTag)
                .putLong(destination.value())
                .putLong(source.value())
                .array());
    }

    /** Empty unless the bytes are an OPEN address frame with a good CRC, and a protocol and rate that exist. */
    public static Optional<OpenAddressFrame> decode(byte[] frame) {
        if (frame.length != BYTES || (frame[0] & 0x0F) != FRAME_TYPE || !SasCrc.isValid(frame)) {
            return Optional.empty();
        }
        int protocol = (frame[0] >> 4) & 0x7;
        if (protocol >= ConnectionProtocol.values().length) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(frame);
        return LinkRate.ofCode(frame[1] & 0x0F)
                .map(rate -> new OpenAddressFrame(
                        frame[0] < 0,
                        ConnectionProtocol.values()[protocol],
                        rate,
                        Short.toUnsignedInt(in.getShort(2)),
                        new SasAddress(in.getLong(4)),
                        new SasAddress(in.getLong(12))));
    }
}
