package io.sasim.protocol.smp;

import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;

/** The response to REPORT ROUTE INFORMATION: one entry of one phy's route table. */
public record ReportRouteInformation(
        int expanderChangeCount,
        int phy,
        int expanderRouteIndex,
        boolean expanderRouteEntryDisabled,
        SasAddress routedSasAddress) {
    // CONFIGURE ROUTE INFORMATION has the entry in the same place.
    static final Field INDEX = Field.bytes(6, 7);
    static final Field DISABLED = Field.bit(12, 7);
    static final Field ADDRESS = Field.bytes(16, 23);

    public static byte[] request(int phy, int index) {
        byte[] frame = SmpFrame.request(SmpFunction.REPORT_ROUTE_INFORMATION, phy);
        INDEX.put(frame, index);
        return frame;
    }

    public static int requestedIndex(byte[] request) {
        return INDEX.get(request);
    }

    public byte[] encode() {
        byte[] frame = SmpFrame.response(SmpFunction.REPORT_ROUTE_INFORMATION, expanderChangeCount);
        SmpFrame.PHY.put(frame, phy);
        INDEX.put(frame, expanderRouteIndex);
        DISABLED.put(frame, expanderRouteEntryDisabled);
        ADDRESS.put(frame, routedSasAddress);
        return SasCrc.seal(frame);
    }

    /** See {@link SmpFrameException}. */
    public static ReportRouteInformation decode(byte[] frame) {
        SmpFrame.requireAccepted(SmpFunction.REPORT_ROUTE_INFORMATION, frame);
        return new ReportRouteInformation(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                INDEX.get(frame),
                DISABLED.isSet(frame),
                ADDRESS.address(frame));
    }
}
