package io.sasim.protocol.scsi;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The size of a disk, as READ CAPACITY reports it. */
public record Capacity(long blocks, int blockBytes) {
    static final int SERVICE_ACTION = 0x10;
    static final int LONG_BYTES = 32;

    private static final long ASK_FOR_THE_LONG_FORM = 0xFFFF_FFFFL;

    /** Answers READ CAPACITY (10) or SERVICE ACTION IN (16). */
    public ScsiReply answer(Cdb cdb) {
        if (cdb.command() == ScsiCommand.READ_CAPACITY_10) {
            return ScsiReply.good(ByteBuffer.allocate(8)
                    .putInt((int) Math.min(blocks - 1, ASK_FOR_THE_LONG_FORM))
                    .putInt(blockBytes)
                    .array());
        }
        if ((cdb.byteAt(1) & 0x1F) != SERVICE_ACTION) {
            return ScsiReply.checkCondition(Sense.INVALID_FIELD_IN_CDB);
        }
        return ScsiReply.good(
                ByteBuffer.allocate(LONG_BYTES)
                        .putLong(blocks - 1)
                        .putInt(blockBytes)
                        .array(),
                cdb.number(10, 4));
    }

    /** Reads the data of READ CAPACITY (16). Empty if it is too short. */
    public static Optional<Capacity> decode16(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data);
        return data.length < 12 ? Optional.empty() : Optional.of(new Capacity(in.getLong() + 1, in.getInt()));
    }
}
