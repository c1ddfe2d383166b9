package io.sasim.protocol.scsi;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** The mode pages of a disk (SPC-4, SBC-3), in rising order. */
enum ModePage {
    /** Reallocates bad blocks by itself. */
    READ_WRITE_ERROR_RECOVERY(0x01, "c0 00 00 00 00 00 00 00 00 00"),
    CACHING(0x08, "00 ".repeat(17) + "00"),
    /** Sense data in the fixed format; no limit on the busy time-out. */
    CONTROL(0x0A, "00 00 00 00 00 00 ff ff 00 00"),
    /** SAS, with an I_T nexus loss time of 2 s. */
    PROTOCOL_SPECIFIC_PORT(0x19, "06 00 07 d0 00 00 00 00 00 00 00 00 00 00"),
    /** Warnings are on; exceptions are reported when asked for. */
    INFORMATIONAL_EXCEPTIONS_CONTROL(0x1C, "10 06 00 00 00 00 00 00 00 00");

    static final int HEADER_BYTES = 2;

    /** Both bits that can be changed are in the first byte after the header. */
    private static final int FLAGS = HEADER_BYTES;

    private static final int WCE = 0x04;
    private static final int DEXCPT = 0x08;
    private static final int EXTENDED_SELF_TEST_SECONDS = 10;

    private final int code;
    private final String fixedBody;

    ModePage(int code, String fixedBody) {
        this.code = code;
        this.fixedBody = fixedBody;
    }

    int code() {
        return code;
    }

    byte[] encode(ModeSettings settings, int selfTestSeconds) {
        byte[] body = HexFormat.ofDelimiter(" ").parseHex(fixedBody);
        ByteBuffer page = ByteBuffer.allocate(HEADER_BYTES + body.length)
                .put((byte) code)
                .put((byte) body.length)
                .put(body);
        if (this == CONTROL) {
            page.putShort(EXTENDED_SELF_TEST_SECONDS, (short) selfTestSeconds);
        }
        if (this == CACHING ? settings.writeCache() : !settings.informationalExceptions()) {
            page.put(FLAGS, (byte) (page.get(FLAGS) | changeableFlag()));
        }
        return page.array();
    }

    /** The page with a one in each bit that MODE SELECT may change. */
    byte[] changeable() {
        byte[] page = encode(ModeSettings.DEFAULT, 0);
        Arrays.fill(page, HEADER_BYTES, page.length, (byte) 0);
        page[FLAGS] = (byte) changeableFlag();
        return page;
    }

    /** The settings as this page, in the given form, would leave them. */
    ModeSettings read(byte[] page, ModeSettings before) {
        boolean set = (page[FLAGS] & changeableFlag()) != 0;
        return new ModeSettings(
                this == CACHING ? set : before.writeCache(),
                this == INFORMATIONAL_EXCEPTIONS_CONTROL ? !set : before.informationalExceptions());
    }

    private int changeableFlag() {
        return switch (this) {
            case CACHING -> WCE;
            case INFORMATIONAL_EXCEPTIONS_CONTROL -> DEXCPT;
            case READ_WRITE_ERROR_RECOVERY, CONTROL, PROTOCOL_SPECIFIC_PORT -> 0;
        };
    }
}
