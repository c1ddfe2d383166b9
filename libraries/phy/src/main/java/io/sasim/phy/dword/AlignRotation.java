package io.sasim.phy.dword;

import io.sasim.protocol.coding.LinkPrimitive;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Chooses the primitive for each ALIGN of a SAS link (03-334r3, 7.2.5.2 and 7.2.5.9). A NOTIFY delays the rotation. */
final class AlignRotation {
    private static final List<LinkPrimitive> ALIGNS =
            List.of(LinkPrimitive.ALIGN_0, LinkPrimitive.ALIGN_1, LinkPrimitive.ALIGN_2, LinkPrimitive.ALIGN_3);
    private static final int NOTIFY_SPACING = 3;

    private final List<LinkPrimitive> notifies;
    private final Deque<LinkPrimitive> latest = new ArrayDeque<>();
    private int turn;

    /** Each of these NOTIFYs is sent as often as the spacing allows. */
    AlignRotation(List<LinkPrimitive> notifies) {
        this.notifies = notifies;
    }

    LinkPrimitive alignOrNotify() {
        for (LinkPrimitive notify : notifies) {
            if (!latest.contains(notify)) {
                return sent(notify);
            }
        }
        return align();
    }

    LinkPrimitive align() {
        LinkPrimitive align = ALIGNS.get(turn);
        turn = (turn + 1) % ALIGNS.size();
        return sent(align);
    }

    private LinkPrimitive sent(LinkPrimitive primitive) {
        latest.addLast(primitive);
        if (latest.size() > NOTIFY_SPACING) {
            latest.removeFirst();
        }
        return primitive;
    }
}
