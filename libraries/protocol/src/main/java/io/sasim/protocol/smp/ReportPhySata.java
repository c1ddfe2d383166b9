package io.sasim.protocol.smp;

import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * The response to REPORT PHY SATA. The components from {@code stpItNexusLossSasAddress} on are in the long form only.
 *
 * @param registerDeviceToHostFis the 20 bytes of the drive's first FIS in hexadecimal; zeros while there is none
 */
public record ReportPhySata(
        int expanderChangeCount,
        int phy,
        boolean stpItNexusLossOccurred,
        boolean affiliationsSupported,
        boolean affiliationValid,
        SasAddress stpSasAddress,
        String registerDeviceToHostFis,
        SasAddress affiliatedStpInitiatorSasAddress,
        SasAddress stpItNexusLossSasAddress,
        int affiliationContext,
        int currentAffiliationContexts,
        int maximumAffiliationContexts) {
    private static final Field REQUESTED_CONTEXT = Field.atByte(10);
    private static final Field NEXUS_LOSS_OCCURRED = Field.bit(11, 2);
    private static final Field AFFILIATIONS_SUPPORTED = Field.bit(11, 1);
    private static final Field AFFILIATION_VALID = Field.bit(11, 0);
    private static final Field STP_ADDRESS = Field.bytes(16, 23);
    private static final Field FIS = Field.bytes(24, 43);
    private static final Field AFFILIATED_INITIATOR = Field.bytes(48, 55);
    private static final Field NEXUS_LOSS_ADDRESS = Field.bytes(56, 63);
    private static final Field CONTEXT = Field.atByte(65);
    private static final Field CURRENT_CONTEXTS = Field.atByte(66);
    private static final Field MAXIMUM_CONTEXTS = Field.atByte(67);

    public static byte[] request(int phy) {
        return SmpFrame.request(SmpFunction.REPORT_PHY_SATA, phy);
    }

    /** The AFFILIATION CONTEXT that a request asks about. */
    public static int requestedContext(byte[] request) {
        return REQUESTED_CONTEXT.get(request);
    }

    /** A response as some expanders send it, with each dword of the FIS byte-swapped. One with no FIS is returned as it is. */
    public static byte[] withFisDwordsReversed(byte[] response) {
        if (!FIS.isIn(response)) {
            return response;
        }
        ByteBuffer fis = ByteBuffer.wrap(FIS.raw(response));
        for (int at = 0; at < fis.capacity(); at += Integer.BYTES) {
            fis.putInt(at, Integer.reverseBytes(fis.getInt(at)));
        }
        byte[] frame = response.clone();
        FIS.putRaw(frame, fis.array());
        return SasCrc.seal(frame);
    }

    public byte[] fisBytes() {
        return HexFormat.of().parseHex(registerDeviceToHostFis);
    }

    public byte[] encode() {
        byte[] frame = SmpFrame.response(SmpFunction.REPORT_PHY_SATA, expanderChangeCount);
        SmpFrame.PHY.put(frame, phy);
        NEXUS_LOSS_OCCURRED.put(frame, stpItNexusLossOccurred);
        AFFILIATIONS_SUPPORTED.put(frame, affiliationsSupported);
        AFFILIATION_VALID.put(frame, affiliationValid);
        STP_ADDRESS.put(frame, stpSasAddress);
        FIS.putRaw(frame, fisBytes());
        AFFILIATED_INITIATOR.put(frame, affiliatedStpInitiatorSasAddress);
        NEXUS_LOSS_ADDRESS.put(frame, stpItNexusLossSasAddress);
        CONTEXT.put(frame, affiliationContext);
        CURRENT_CONTEXTS.put(frame, currentAffiliationContexts);
        MAXIMUM_CONTEXTS.put(frame, maximumAffiliationContexts);
        return SasCrc.seal(frame);
    }

    /** See {@link SmpFrameException}. */
    public static ReportPhySata decode(byte[] frame) {
        SmpFrame.requireAccepted(SmpFunction.REPORT_PHY_SATA, frame);
        return new ReportPhySata(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                NEXUS_LOSS_OCCURRED.isSet(frame),
                AFFILIATIONS_SUPPORTED.isSet(frame),
                AFFILIATION_VALID.isSet(frame),
                STP_ADDRESS.address(frame),
                HexFormat.of().formatHex(FIS.raw(frame)),
                AFFILIATED_INITIATOR.address(frame),
                NEXUS_LOSS_ADDRESS.address(frame),
                CONTEXT.get(frame),
                CURRENT_CONTEXTS.get(frame),
                MAXIMUM_CONTEXTS.get(frame));
    }
}
