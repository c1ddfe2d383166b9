package io.sasim.protocol.smp;

import io.sasim.protocol.SasCrc;
import java.util.List;

/**
 * The response to REPORT PHY EVENT LIST: a run of the event counts of all phys. Indexes count from 1.
 *
 * @param firstIndex that of the first event here, or 0 if there is none
 * @param lastIndex that of the last event that the expander stores
 */
public record ReportPhyEventList(int expanderChangeCount, int firstIndex, int lastIndex, List<PhyEvent> events) {
    private static final Field FIRST_INDEX = Field.bytes(6, 7);
    private static final Field LAST_INDEX = Field.bytes(8, 9);
    private static final DescriptorList LIST = new DescriptorList(
            SmpFunction.REPORT_PHY_EVENT_LIST, Field.atByte(10), Field.atByte(15), 16, PhyEvent.BYTES);

    public static int requestedIndex(byte[] request) {
        return FIRST_INDEX.get(request);
    }

    public static int descriptorsFitting(byte[] request) {
        return LIST.fitting(request);
    }

    public byte[] encode() {
        byte[] frame = LIST.response(expanderChangeCount, events.size());
        FIRST_INDEX.put(frame, firstIndex);
        LAST_INDEX.put(frame, lastIndex);
        for (int i = 0; i < events.size(); i++) {
            events.get(i).putWithPhy(frame, LIST.offsetOf(i));
        }
        return SasCrc.seal(frame);
    }
}
