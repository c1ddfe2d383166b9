package io.sasim.protocol.scsi;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Answers MODE SENSE and MODE SELECT, in both lengths, for a disk that saves no pages.
 *
 * @param selfTestSeconds how long an extended self-test takes, or 0 if there is none
 * @param sasPort whether the disk has a SAS port of its own, and so that port's page
 */
public record ModeParameters(Capacity capacity, ModeSettings current, int selfTestSeconds, boolean sasPort) {
    private static final int ALL_PAGES = 0x3F;
    private static final int ALL_SUBPAGES = 0xFF;
    private static final int CHANGEABLE = 1;
    private static final int DEFAULT = 2;
    private static final int SAVED = 3;
    private static final int DPOFUA = 0x10;

    public ScsiReply sense(Cdb cdb) {
        int control = cdb.byteAt(2) >> 6;
        int code = cdb.byteAt(2) & ALL_PAGES;
        ByteArrayOutputStream pages = new ByteArrayOutputStream();
        pages().filter(page -> code == ALL_PAGES || code == page.code())
                .map(page -> control == CHANGEABLE
                        ? page.changeable()
                        : page.encode(control == DEFAULT ? ModeSettings.DEFAULT : current, selfTestSeconds))
                .forEach(pages::writeBytes);
        if (pages.size() == 0 || (cdb.byteAt(3) != 0 && cdb.byteAt(3) != ALL_SUBPAGES)) {
            return ScsiReply.checkCondition(Sense.INVALID_FIELD_IN_CDB);
        }
        if (control == SAVED) {
            return ScsiReply.checkCondition(Sense.SAVING_PARAMETERS_NOT_SUPPORTED);
        }
        boolean longLba = !isShort(cdb) && cdb.bit(1, 4);
        byte[] descriptor = cdb.bit(1, 3) ? new byte[0] : blockDescriptor(longLba);
        ByteBuffer data = ByteBuffer.allocate(headerBytes(cdb) + descriptor.length + pages.size());
        if (isShort(cdb)) {
            data.put((byte) (data.capacity() - 1)).putShort((short) DPOFUA).put((byte) descriptor.length);
        } else {
            data.putShort((short) (data.capacity() - 2)).putShort((short) DPOFUA);
            data.put((byte) (longLba && descriptor.length > 0 ? 1 : 0)).put((byte) 0);
            data.putShort((short) descriptor.length);
        }
        return ScsiReply.good(data.put(descriptor).put(pages.toByteArray()).array(), dataLength(cdb));
    }

    /** Checks the whole parameter list, and only then hands the new settings to {@code apply}. */
    public ScsiReply select(Cdb cdb, byte[] list, Function<ModeSettings, ScsiReply> apply) {
        int end = dataLength(cdb);
        int header = headerBytes(cdb);
        if (cdb.bit(1, 0)) {
            return ScsiReply.checkCondition(Sense.INVALID_FIELD_IN_CDB);
        }
        if (end == 0) {
            return ScsiReply.good();
        }
        if (end < header || end > list.length) {
            return ScsiReply.checkCondition(Sense.PARAMETER_LIST_LENGTH_ERROR);
        }
        ByteBuffer in = ByteBuffer.wrap(list);
        int at = header + (isShort(cdb) ? in.get(3) & 0xFF : in.getShort(6) & 0xFFFF);
        if (at <= end && !keepsFormat(Arrays.copyOfRange(list, header, at))) {
            return ScsiReply.checkCondition(Sense.INVALID_FIELD_IN_PARAMETER_LIST);
        }
        ModeSettings wanted = current;
        while (at + ModePage.HEADER_BYTES <= end) {
            int next = at + ModePage.HEADER_BYTES + (list[at + 1] & 0xFF);
            if (next > end) {
                break;
            }
            Optional<ModeSettings> read = read(Arrays.copyOfRange(list, at, next), wanted);
            if (read.isEmpty()) {
                return ScsiReply.checkCondition(Sense.INVALID_FIELD_IN_PARAMETER_LIST);
            }
            wanted = read.get();
            at = next;
        }
        return at == end ? apply.apply(wanted) : ScsiReply.checkCondition(Sense.PARAMETER_LIST_LENGTH_ERROR);
    }

    /** Empty if the page is unknown, or differs from the present one in a bit that cannot be changed. */
    private Optional<ModeSettings> read(byte[] sent, ModeSettings before) {
        return pages().filter(page -> page.code() == sent[0] && page.changeable().length == sent.length)
                .flatMap(page -> Stream.of(page.read(sent, before))
                        .filter(after -> Arrays.equals(sent, page.encode(after, selfTestSeconds))))
                .findFirst();
    }

    /** A block descriptor may repeat the present one, or give zero for the number of blocks. */
    private boolean keepsFormat(byte[] descriptor) {
        boolean longLba = descriptor.length > Long.BYTES;
        return descriptor.length == 0
                || Arrays.equals(descriptor, blockDescriptor(longLba))
                || Arrays.equals(descriptor, blockDescriptor(longLba, 0));
    }

    private Stream<ModePage> pages() {
        return Arrays.stream(ModePage.values()).filter(page -> sasPort || page != ModePage.PROTOCOL_SPECIFIC_PORT);
    }

    private byte[] blockDescriptor(boolean longLba) {
        return blockDescriptor(longLba, capacity.blocks());
    }

    private byte[] blockDescriptor(boolean longLba, long blocks) {
        ByteBuffer descriptor = longLba
                ? ByteBuffer.allocate(16).putLong(blocks).putInt(0)
                : ByteBuffer.allocate(8).putInt((int) Math.min(blocks, 0xFFFF_FFFFL));
        return descriptor.putInt(capacity.blockBytes()).array();
    }

    private static boolean isShort(Cdb cdb) {
        return cdb.command().cdbBytes() == 6;
    }

    private static int headerBytes(Cdb cdb) {
        return isShort(cdb) ? 4 : 8;
    }

    private static int dataLength(Cdb cdb) {
        return isShort(cdb) ? cdb.byteAt(4) : (int) cdb.number(7, 2);
    }
}
