package io.sasim.protocol.smp;

import io.sasim.protocol.SasCrc;
import java.util.List;

/** The response to REPORT PHY EVENT: the event counts of one phy. */
public record ReportPhyEvent(int expanderChangeCount, int phy, List<PhyEvent> events) {
    private static final DescriptorList LIST =
            new DescriptorList(SmpFunction.REPORT_PHY_EVENT, Field.atByte(14), Field.atByte(15), 16, PhyEvent.BYTES);

    public static int descriptorsFitting(byte[] request) {
        return LIST.fitting(request);
    }

    public byte[] encode() {
        byte[] frame = LIST.response(expanderChangeCount, events.size());
        SmpFrame.PHY.put(frame, phy);
        for (int i = 0; i < events.size(); i++) {
            events.get(i).put(frame, LIST.offsetOf(i));
        }
        return SasCrc.seal(frame);
    }
}
