package io.sasim.protocol.smp;

import io.sasim.protocol.SasCrc;

/** The response to REPORT PHY ERROR LOG. A count above FFFFFFFFh is sent as that. */
public record ReportPhyErrorLog(
        int expanderChangeCount,
        int phy,
        long invalidDwordCount,
        long runningDisparityErrorCount,
        long lossOfDwordSynchronizationCount,
        long phyResetProblemCount) {
    private static final Field INVALID_DWORDS = Field.bytes(12, 15);
    private static final Field DISPARITY_ERRORS = Field.bytes(16, 19);
    private static final Field LOSSES_OF_SYNC = Field.bytes(20, 23);
    private static final Field RESET_PROBLEMS = Field.bytes(24, 27);
    private static final long HIGHEST_COUNT = 0xFFFF_FFFFL;

    public static byte[] request(int phy) {
        return SmpFrame.request(SmpFunction.REPORT_PHY_ERROR_LOG, phy);
    }

    public byte[] encode() {
        byte[] frame = SmpFrame.response(SmpFunction.REPORT_PHY_ERROR_LOG, expanderChangeCount);
        SmpFrame.PHY.put(frame, phy);
        INVALID_DWORDS.put(frame, Math.min(invalidDwordCount, HIGHEST_COUNT));
        DISPARITY_ERRORS.put(frame, Math.min(runningDisparityErrorCount, HIGHEST_COUNT));
        LOSSES_OF_SYNC.put(frame, Math.min(lossOfDwordSynchronizationCount, HIGHEST_COUNT));
        RESET_PROBLEMS.put(frame, Math.min(phyResetProblemCount, HIGHEST_COUNT));
        return SasCrc.seal(frame);
    }

    /** See {@link SmpFrameException}. */
    public static ReportPhyErrorLog decode(byte[] frame) {
        SmpFrame.requireAccepted(SmpFunction.REPORT_PHY_ERROR_LOG, frame);
        return new ReportPhyErrorLog(
                SmpFrame.CHANGE_COUNT.get(frame),
                SmpFrame.PHY.get(frame),
                INVALID_DWORDS.getLong(frame),
                DISPARITY_ERRORS.getLong(frame),
                LOSSES_OF_SYNC.getLong(frame),
                RESET_PROBLEMS.getLong(frame));
    }
}
