package io.sasim.protocol.smp;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The request PHY CONTROL. It keeps the operation and the rates as codes, because a target must see a reserved one in
 * order to refuse it. Start from {@link #of}.
 *
 * @param expectedChangeCount 0 for no check
 * @param minRateCode 0 keeps the programmed rate, as for {@code maxRateCode}
 * @param partialPathwayTimeoutValue in microseconds; null keeps it
 */
public record PhyControl(
        int expectedChangeCount,
        int phy,
        int operationCode,
        SasAddress attachedDeviceName,
        int minRateCode,
        int maxRateCode,
        @Nullable Integer partialPathwayTimeoutValue) {
    private static final Field OPERATION = Field.atByte(10);
    private static final Field UPDATE_TIMEOUT = Field.bit(11, 0);
    private static final Field DEVICE_NAME = Field.bytes(24, 31);
    private static final Field MINIMUM_RATE = Field.bits(32, 7, 4);
    private static final Field MAXIMUM_RATE = Field.bits(33, 7, 4);
    private static final Field TIMEOUT = Field.bits(36, 3, 0);

    public static PhyControl of(int phy, PhyOperation operation) {
        return of(phy, operation, null, null, 0);
    }

    /** A null rate stays as it is programmed. */
    public static PhyControl of(
            int phy,
            PhyOperation operation,
            @Nullable LinkRate minRate,
            @Nullable LinkRate maxRate,
            int expectedChangeCount) {
        return new PhyControl(
                expectedChangeCount,
                phy,
                operation.code(),
                SasAddress.NONE,
                minRate == null ? 0 : minRate.code(),
                maxRate == null ? 0 : maxRate.code(),
                null);
    }

    /** Empty for a reserved code. */
    public Optional<PhyOperation> operation() {
        return PhyOperation.ofCode(operationCode);
    }

    public byte[] encode() {
        byte[] frame = SmpFrame.request(SmpFunction.PHY_CONTROL, phy);
        SmpFrame.CHANGE_COUNT.put(frame, expectedChangeCount);
        OPERATION.put(frame, operationCode);
        DEVICE_NAME.put(frame, attachedDeviceName);
        MINIMUM_RATE.put(frame, minRateCode);
        MAXIMUM_RATE.put(frame, maxRateCode);
        if (partialPathwayTimeoutValue != null) {
            UPDATE_TIMEOUT.put(frame, true);
            TIMEOUT.put(frame, partialPathwayTimeoutValue);
        }
        return frame;
    }

    public static PhyControl decode(byte[] frame) {
        return new PhyControl(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                OPERATION.get(frame),
                DEVICE_NAME.address(frame),
                MINIMUM_RATE.get(frame),
                MAXIMUM_RATE.get(frame),
                UPDATE_TIMEOUT.isSet(frame) ? Integer.valueOf(TIMEOUT.get(frame)) : null);
    }
}
