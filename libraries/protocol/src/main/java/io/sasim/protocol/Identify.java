package io.sasim.protocol;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The IDENTIFY address frame, by which the two ends of a SAS link introduce themselves. */
public record Identify(
        DeviceType deviceType,
        ResetReason reason,
        PortProtocols initiator,
        PortProtocols target,
        SasAddress deviceName,
        SasAddress sasAddress,
        int phy) {
    private static final int BYTES = 32;

    public Identify withReason(ResetReason newReason) {
        return new Identify(deviceType, newReason, initiator, target, deviceName, sasAddress, phy);
    }

    /** The frame with its CRC. */
    public byte[] encode() {
        return SasCrc.seal(ByteBuffer.allocate(BYTES)
                .put((byte) (deviceType.code() << 4))
                .put((byte) reason.code())
                .put((byte) initiator.toByte())
                .put((byte) target.toByte())
                .putLong(deviceName.value())
                .putLong(sasAddress.value())
                .put((byte) phy)
                .array());
    }

    /** Empty unless the bytes are an IDENTIFY address frame with a good CRC. */
    public static Optional<Identify> decode(byte[] frame) {
        if (frame.length != BYTES || (frame[0] & 0x0F) != 0 || !SasCrc.isValid(frame)) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(frame);
        return Optional.of(new Identify(
                DeviceType.ofCode((in.get() >> 4) & 0x7),
                ResetReason.ofCode(in.get() & 0x0F),
                PortProtocols.ofByte(in.get()),
                PortProtocols.ofByte(in.get()),
                new SasAddress(in.getLong()),
                new SasAddress(in.getLong()),
                in.get() & 0xFF));
    }
}
