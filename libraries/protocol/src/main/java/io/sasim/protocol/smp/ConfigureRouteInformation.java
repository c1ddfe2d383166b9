package io.sasim.protocol.smp;

import io.sasim.protocol.SasAddress;

/**
 * The request CONFIGURE ROUTE INFORMATION.
 *
 * @param expectedChangeCount 0 for no check
 */
public record ConfigureRouteInformation(
        int expectedChangeCount,
        int phy,
        int expanderRouteIndex,
        boolean disableExpanderRouteEntry,
        SasAddress routedSasAddress) {
    public byte[] encode() {
        byte[] frame = SmpFrame.request(SmpFunction.CONFIGURE_ROUTE_INFORMATION, phy);
        SmpFrame.CHANGE_COUNT.put(frame, expectedChangeCount);
        ReportRouteInformation.INDEX.put(frame, expanderRouteIndex);
        ReportRouteInformation.DISABLED.put(frame, disableExpanderRouteEntry);
        ReportRouteInformation.ADDRESS.put(frame, routedSasAddress);
        return frame;
    }

    public static ConfigureRouteInformation decode(byte[] frame) {
        return new ConfigureRouteInformation(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                ReportRouteInformation.INDEX.get(frame),
                ReportRouteInformation.DISABLED.isSet(frame),
                ReportRouteInformation.ADDRESS.address(frame));
    }
}
