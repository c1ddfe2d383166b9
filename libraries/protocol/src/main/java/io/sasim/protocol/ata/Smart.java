package io.sasim.protocol.ata;

/** The subcommands of SMART, and the key that goes with each of them. */
public final class Smart {
    public static final int READ_DATA = 0xD0;
    public static final int READ_THRESHOLDS = 0xD1;
    public static final int ATTRIBUTE_AUTOSAVE = 0xD2;
    public static final int EXECUTE_OFF_LINE_IMMEDIATE = 0xD4;
    public static final int READ_LOG = 0xD5;
    public static final int ENABLE_OPERATIONS = 0xD8;
    public static final int DISABLE_OPERATIONS = 0xD9;
    public static final int RETURN_STATUS = 0xDA;

    /** The LBA of every request, but for its low byte. RETURN STATUS gives it back if the drive is healthy. */
    public static final long KEY = 0xC2_4F00;

    /** What comes back in place of the key from a drive that is about to fail, or has failed a captive self-test. */
    public static final long FAILING = 0x2C_F400;

    /** The routines of EXECUTE OFF-LINE IMMEDIATE. */
    public static final int COLLECT_DATA = 0x00;

    public static final int SHORT_TEST = 0x01;
    public static final int EXTENDED_TEST = 0x02;
    public static final int ABORT_TEST = 0x7F;

    /** Added to a test, so that the command ends only when the test does. */
    public static final int CAPTIVE = 0x80;

    private Smart() {}

    public static HostToDeviceFis request(int subcommand) {
        return HostToDeviceFis.of(AtaCommand.SMART, subcommand, KEY, 0);
    }

    public static HostToDeviceFis execute(int routine) {
        return HostToDeviceFis.of(AtaCommand.SMART, EXECUTE_OFF_LINE_IMMEDIATE, KEY | routine, 0);
    }

    public static boolean saysFailing(long lba) {
        return (lba & 0xFF_FF00) == FAILING;
    }

    public static boolean hasKey(long lba) {
        return (lba & 0xFF_FF00) == KEY;
    }
}
