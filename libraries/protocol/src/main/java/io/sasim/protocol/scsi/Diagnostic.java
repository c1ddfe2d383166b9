package io.sasim.protocol.scsi;

import java.util.Arrays;
import java.util.Optional;

/** The self-tests that SEND DIAGNOSTIC can ask for, with their codes (SPC-4). */
public enum Diagnostic {
    DEFAULT(0),
    BACKGROUND_SHORT(1),
    BACKGROUND_EXTENDED(2),
    ABORT_BACKGROUND(4),
    FOREGROUND_SHORT(5),
    FOREGROUND_EXTENDED(6);

    private final int code;

    Diagnostic(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** Empty if the command has a parameter list, a reserved code, or both a code and the SELFTEST bit. */
    public static Optional<Diagnostic> askedBy(Cdb sendDiagnostic) {
        int code = sendDiagnostic.byteAt(1) >> 5;
        if (sendDiagnostic.number(3, 2) != 0 || (sendDiagnostic.bit(1, 2) && code != DEFAULT.code)) {
            return Optional.empty();
        }
        return Arrays.stream(values()).filter(test -> test.code == code).findFirst();
    }
}
