package io.sasim.protocol.smp;

import io.sasim.protocol.SasCrc;

/** The response to REPORT MANUFACTURER INFORMATION. Text comes without its padding. */
public record ReportManufacturerInformation(
        int expanderChangeCount,
        boolean sas11Format,
        String vendorIdentification,
        String productIdentification,
        String productRevisionLevel,
        String componentVendorIdentification,
        int componentId,
        int componentRevisionLevel) {
    private static final Field SAS_1_1_FORMAT = Field.bit(8, 0);
    private static final Field VENDOR = Field.bytes(12, 19);
    private static final Field PRODUCT = Field.bytes(20, 35);
    private static final Field REVISION = Field.bytes(36, 39);
    private static final Field COMPONENT_VENDOR = Field.bytes(40, 47);
    private static final Field COMPONENT_ID = Field.bytes(48, 49);
    private static final Field COMPONENT_REVISION = Field.atByte(50);

    public static byte[] request() {
        return SmpFrame.request(SmpFunction.REPORT_MANUFACTURER_INFORMATION);
    }

    public byte[] encode() {
        byte[] frame = SmpFrame.response(SmpFunction.REPORT_MANUFACTURER_INFORMATION, expanderChangeCount);
        SAS_1_1_FORMAT.put(frame, sas11Format);
        VENDOR.putText(frame, vendorIdentification);
        PRODUCT.putText(frame, productIdentification);
        REVISION.putText(frame, productRevisionLevel);
        COMPONENT_VENDOR.putText(frame, componentVendorIdentification);
        COMPONENT_ID.put(frame, componentId);
        COMPONENT_REVISION.put(frame, componentRevisionLevel);
        return SasCrc.seal(frame);
    }

    /** See {@link SmpFrameException}. */
    public static ReportManufacturerInformation decode(byte[] frame) {
        SmpFrame.requireAccepted(SmpFunction.REPORT_MANUFACTURER_INFORMATION, frame);
        return new ReportManufacturerInformation(
                SmpFrame.CHANGE_COUNT.get(frame),
                SAS_1_1_FORMAT.isSet(frame),
                VENDOR.text(frame),
                PRODUCT.text(frame),
                REVISION.text(frame),
                COMPONENT_VENDOR.text(frame),
                COMPONENT_ID.get(frame),
                COMPONENT_REVISION.get(frame));
    }
}
