package io.sasim.protocol.ata;

import java.util.Optional;

/** A Register Device-to-Host FIS: the outcome of a command or of a reset. */
public record DeviceToHostFis(int status, int error, long lba, int count, int device) {
    /** Error bit ABRT: the command is unknown, or one of its fields is. */
    public static final int ABORTED = 0x04;

    /** Error bit IDNF: the address is past the end. */
    public static final int ID_NOT_FOUND = 0x10;

    /** Error bit UNC: the data could not be read. */
    public static final int UNCORRECTABLE = 0x40;

    /** Error bit ICRC: the data was damaged on the link. */
    public static final int INTERFACE_CRC = 0x80;

    private static final int TYPE = 0x34;
    private static final int READY = 0x50;
    private static final int DRDY = 0x40;
    private static final int STATUS_ERROR = 0x01;
    private static final int DIAGNOSTIC_PASSED = 0x01;

    /** What a disk sends after every reset: count 1 and LBA 1 are the signature of an ATA device. */
    public static final DeviceToHostFis DISK_SIGNATURE = new DeviceToHostFis(READY, DIAGNOSTIC_PASSED, 1, 1, 0);

    public static final DeviceToHostFis SUCCESS = success(0, 0);

    /** A command refused by a drive that cannot work yet: its DRDY bit is clear. */
    public static final DeviceToHostFis NOT_READY = new DeviceToHostFis(STATUS_ERROR, ABORTED, 0, 0, 0);

    /** Success of a command that has outputs. */
    public static DeviceToHostFis success(long lba, int count) {
        return new DeviceToHostFis(READY, 0, lba, count, 0);
    }

    /** A failure with these error bits, at this block if it concerns one. */
    public static DeviceToHostFis failure(int error, long lba) {
        return new DeviceToHostFis(READY | STATUS_ERROR, error, lba, 0, 0);
    }

    public boolean ready() {
        return (status & DRDY) != 0;
    }

    public boolean failed() {
        return (status & STATUS_ERROR) != 0;
    }

    public boolean failedWith(int errorBit) {
        return failed() && (error & errorBit) != 0;
    }

    /** The outcome for a message, such as {@code ATA status 51h, error 10h (IDNF)}. */
    public String describe() {
        String names = (failedWith(INTERFACE_CRC) ? " (ICRC)" : "")
                + (failedWith(UNCORRECTABLE) ? " (UNC)" : "")
                + (failedWith(ID_NOT_FOUND) ? " (IDNF)" : "")
                + (failedWith(ABORTED) ? " (ABRT)" : "")
                + (ready() ? "" : ", not ready");
        return String.format("ATA status %02Xh, error %02Xh%s", status, error, names);
    }

    public byte[] encode() {
        return new RegisterFis(TYPE, 0, status, error, lba, count, device).encode();
    }

    /** Empty unless the bytes are a Register Device-to-Host FIS. */
    public static Optional<DeviceToHostFis> decode(byte[] bytes) {
        return RegisterFis.decode(bytes, TYPE)
                .map(fis -> new DeviceToHostFis(
                        fis.commandOrStatus(), fis.featuresOrError() & 0xFF, fis.lba(), fis.count(), fis.device()));
    }
}
