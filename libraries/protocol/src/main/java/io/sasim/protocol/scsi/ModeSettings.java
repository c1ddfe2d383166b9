package io.sasim.protocol.scsi;

/** What MODE SELECT can change in a disk: the WCE bit, and the opposite of the DEXCPT bit. */
public record ModeSettings(boolean writeCache, boolean informationalExceptions) {
    public static final ModeSettings DEFAULT = new ModeSettings(true, true);
}
