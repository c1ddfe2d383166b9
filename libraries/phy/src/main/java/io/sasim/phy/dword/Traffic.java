package io.sasim.phy.dword;

import io.sasim.phy.dword.CapturedConnection.FlowControl;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import io.sasim.protocol.coding.Dword;
import io.sasim.protocol.coding.HashedAddress;
import io.sasim.protocol.coding.LinkPrimitive;
import io.sasim.protocol.coding.OpenAddressFrame;
import io.sasim.protocol.coding.SataCrc;
import io.sasim.protocol.coding.Scrambler;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The dwords that a capture's link layer hands to its transmitter: well-formed frames that carry zeros. */
final class Traffic {
    /** Where the pause starts, and how many dwords it lasts. */
    static final int PAUSE_AT = 12;

    static final int PAUSE_DWORDS = 8;

    private static final int SSP_HEADER_BYTES = 24;
    private static final int SSP_DATA_FRAME = 0x01;
    private static final int SATA_DATA_FIS = 0x46;
    private static final int SMP_REQUEST = 0x40;
    private static final int SMP_RESPONSE = 0x41;
    private static final int REPORT_GENERAL_REQUEST_BYTES = 8;
    private static final int REPORT_GENERAL_RESPONSE_BYTES = 32;

    /** The dwords around the data of an SSP or SATA frame, as sent here. */
    private static final int FRAMING = 10;

    private final List<Slot> slots = new ArrayList<>();

    private Traffic() {}

    /** Scrambled zeros. */
    static Supplier<Slot> idleDwords() {
        Scrambler scrambler = new Scrambler();
        return () -> Slot.filler("IDLE", Dword.sasData(scrambler.apply(0)));
    }

    static List<Slot> openAddressFrame(CapturedConnection connection) {
        boolean byTarget = connection.openedByTarget();
        OpenAddressFrame open = new OpenAddressFrame(
                !byTarget,
                connection.protocol(),
                connection.rate(),
                OpenAddressFrame.NO_TAG,
                byTarget ? connection.initiator() : connection.target(),
                byTarget ? connection.target() : connection.initiator());
        Traffic traffic = new Traffic();
        traffic.sasFrame(LinkPrimitive.SOAF, open.encode(), LinkPrimitive.EOAF);
        return traffic.slots;
    }

    /** Exactly so many dwords of one direction, ending between frames. The pause is left out. */
    static List<Slot> of(CapturedConnection connection, boolean towardsTarget, int dwords) {
        Traffic traffic = new Traffic();
        return switch (connection.protocol()) {
            case SMP -> traffic.smp(towardsTarget, dwords);
            case SSP ->
                towardsTarget
                        ? traffic.ssp(connection.initiator(), connection.target(), dwords)
                        : traffic.ssp(connection.target(), connection.initiator(), dwords);
            case STP ->
                connection.flowControl() == FlowControl.HOLD
                        ? traffic.receivingFis(dwords)
                        : traffic.sendingFis(dwords);
        };
    }

    /** The same as its original source sends it, with the pause. */
    static List<Slot> withPause(CapturedConnection connection, boolean towardsTarget, int dwords) {
        List<Slot> slots = new ArrayList<>(of(connection, towardsTarget, dwords));
        slots.addAll(PAUSE_AT, pause(connection.flowControl()));
        return slots;
    }

    static List<Slot> pause(FlowControl flowControl) {
        return switch (flowControl) {
            case NONE -> List.of();
            case HOLD -> Collections.nCopies(PAUSE_DWORDS, Slot.of(LinkPrimitive.SATA_HOLD));
            case HOLDA -> Collections.nCopies(PAUSE_DWORDS, Slot.of(LinkPrimitive.SATA_HOLDA));
        };
    }

    private List<Slot> smp(boolean request, int dwords) {
        byte[] frame = new byte[request ? REPORT_GENERAL_REQUEST_BYTES : REPORT_GENERAL_RESPONSE_BYTES];
        frame[0] = (byte) (request ? SMP_REQUEST : SMP_RESPONSE);
        sasFrame(LinkPrimitive.SOF, SasCrc.seal(frame), LinkPrimitive.EOF);
        slots.addAll(Slot.take(dwords - slots.size(), idleDwords()));
        return slots;
    }

    private List<Slot> ssp(SasAddress source, SasAddress destination, int dwords) {
        int offset = 0;
        while (dwords - slots.size() > FRAMING + 1) {
            int bytes = Integer.BYTES * Math.min(WireTime.SSP_FRAME_DWORDS, dwords - slots.size() - FRAMING - 1);
            ByteBuffer frame = ByteBuffer.allocate(SSP_HEADER_BYTES + bytes + SasCrc.BYTES)
                    .putInt((SSP_DATA_FRAME << 24) | HashedAddress.of(destination))
                    .putInt(HashedAddress.of(source))
                    .putInt(SSP_HEADER_BYTES - Integer.BYTES, offset);
            add(LinkPrimitive.RRDY_NORMAL);
            sasFrame(LinkPrimitive.SOF, SasCrc.seal(frame.array()), LinkPrimitive.EOF);
            offset += bytes;
        }
        slots.addAll(Slot.take(dwords - slots.size() - 1, idleDwords()));
        add(LinkPrimitive.DONE_NORMAL);
        return slots;
    }

    private List<Slot> sendingFis(int dwords) {
        while (dwords - slots.size() > FRAMING) {
            int[] fis = new int[1 + Math.min(WireTime.STP_FRAME_DWORDS, dwords - slots.size() - FRAMING)];
            fis[0] = SATA_DATA_FIS;
            add(LinkPrimitive.SATA_SYNC, LinkPrimitive.SATA_X_RDY, LinkPrimitive.SATA_X_RDY, LinkPrimitive.SATA_SOF);
            Scrambler scrambler = new Scrambler();
            IntStream.concat(Arrays.stream(fis), IntStream.of(SataCrc.of(fis)))
                    .forEachOrdered(value -> slots.add(Slot.data(Dword.sataData(scrambler.apply(value)), value)));
            add(LinkPrimitive.SATA_EOF, LinkPrimitive.SATA_WTRM, LinkPrimitive.SATA_WTRM, LinkPrimitive.SATA_SYNC);
        }
        return syncUpTo(dwords);
    }

    private List<Slot> receivingFis(int dwords) {
        while (dwords - slots.size() > FRAMING) {
            int inProgress = Math.min(WireTime.STP_FRAME_DWORDS, dwords - slots.size() - FRAMING) + 4;
            add(LinkPrimitive.SATA_SYNC, LinkPrimitive.SATA_R_RDY, LinkPrimitive.SATA_R_RDY);
            slots.addAll(Collections.nCopies(inProgress, Slot.of(LinkPrimitive.SATA_R_IP)));
            add(LinkPrimitive.SATA_R_OK, LinkPrimitive.SATA_R_OK, LinkPrimitive.SATA_SYNC);
        }
        return syncUpTo(dwords);
    }

    private List<Slot> syncUpTo(int dwords) {
        slots.addAll(Collections.nCopies(dwords - slots.size(), Slot.of(LinkPrimitive.SATA_SYNC)));
        return slots;
    }

    private void sasFrame(LinkPrimitive start, byte[] frame, LinkPrimitive end) {
        add(start);
        Scrambler scrambler = new Scrambler();
        for (ByteBuffer in = ByteBuffer.wrap(frame); in.hasRemaining(); ) {
            int value = in.getInt();
            slots.add(Slot.data(Dword.sasData(scrambler.apply(value)), value));
        }
        add(end);
    }

    private void add(LinkPrimitive... primitives) {
        Arrays.stream(primitives).map(Slot::of).forEachOrdered(slots::add);
    }
}
