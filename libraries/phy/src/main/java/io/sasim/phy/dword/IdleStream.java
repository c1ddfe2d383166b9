package io.sasim.phy.dword;

import io.sasim.protocol.coding.Disparity;
import io.sasim.protocol.coding.DwordEncoder;
import io.sasim.protocol.coding.LinkPrimitive;
import io.sasim.simulation.spec.Technology;
import java.util.List;
import java.util.function.Supplier;

/** The coded dwords of a link at rest. They repeat, so that any position can be looked up at once. */
final class IdleStream {
    /** One turn of the ALIGN rotation. Idle dwords have no fixed content, so the scrambler may start again here. */
    private static final int CYCLE = 4 * InsertionSchedule.SKEW_WINDOW;

    /** A cycle may flip the running disparity; two cannot. */
    private static final int PERIOD = 2 * CYCLE;

    private static final IdleStream SAS = new IdleStream(Technology.SAS);
    private static final IdleStream SATA = new IdleStream(Technology.SATA);

    private final long[] coded = new long[PERIOD];
    private final Disparity[] before = new Disparity[PERIOD];

    private IdleStream(Technology link) {
        List<Slot> cycle = atRest(link, List.of(), CYCLE);
        DwordEncoder encoder = new DwordEncoder(Disparity.NEGATIVE);
        for (int i = 0; i < PERIOD; i++) {
            before[i] = encoder.disparity();
            coded[i] = encoder.encode(cycle.get(i % CYCLE).dword());
        }
    }

    static IdleStream of(Technology link) {
        return link == Technology.SAS ? SAS : SATA;
    }

    /** The start of the stream, before coding. It opens with an ALIGN, so that the shortest capture shows one. */
    static List<Slot> atRest(Technology link, List<LinkPrimitive> notifies, int count) {
        if (link == Technology.SATA) {
            SataAlignInserter inserter = new SataAlignInserter();
            return Slot.take(count, () -> inserter.next(() -> Slot.of(LinkPrimitive.SATA_SYNC)));
        }
        AlignInserter inserter = new AlignInserter(notifies);
        Supplier<Slot> idle = Traffic.idleDwords();
        return Slot.take(count, () -> inserter.next(idle));
    }

    long coded(long position) {
        return coded[Math.floorMod(position, PERIOD)];
    }

    Disparity disparityBefore(long position) {
        return before[Math.floorMod(position, PERIOD)];
    }
}
