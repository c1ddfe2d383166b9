package io.sasim.protocol.scsi;

/** The blocks that a READ, WRITE, VERIFY or SYNCHRONIZE CACHE command names. {@code lba} is unsigned. */
public record BlockRange(long lba, long blocks) {
    private static final int BLOCKS_FOR_ZERO_IN_SIX_BYTES = 256;

    /** These commands have the two fields in the same places, for each length of CDB. */
    public static BlockRange of(Cdb cdb) {
        return switch (cdb.command().cdbBytes()) {
            case 6 ->
                new BlockRange(
                        cdb.number(1, 3) & 0x1F_FFFF,
                        cdb.byteAt(4) == 0 ? BLOCKS_FOR_ZERO_IN_SIX_BYTES : cdb.byteAt(4));
            case 10 -> new BlockRange(cdb.number(2, 4), cdb.number(7, 2));
            case 12 -> new BlockRange(cdb.number(2, 4), cdb.number(6, 4));
            default -> new BlockRange(cdb.number(2, 8), cdb.number(10, 4));
        };
    }

    /** Whether a medium of so many blocks has all of these. */
    public boolean fits(long capacity) {
        return lba >= 0 && lba <= capacity && blocks <= capacity - lba;
    }
}
