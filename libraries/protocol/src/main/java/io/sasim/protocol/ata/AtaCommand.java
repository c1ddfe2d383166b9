package io.sasim.protocol.ata;

import java.util.List;
import java.util.Optional;

/** The ATA commands that sasim knows, with their codes in ATA8-ACS. */
public enum AtaCommand {
    READ_SECTORS(0x20),
    READ_SECTORS_EXT(0x24),
    READ_DMA_EXT(0x25),
    READ_MULTIPLE_EXT(0x29),
    READ_LOG_EXT(0x2F),
    WRITE_SECTORS(0x30),
    WRITE_SECTORS_EXT(0x34),
    WRITE_DMA_EXT(0x35),
    WRITE_MULTIPLE_EXT(0x39),
    READ_VERIFY_SECTORS(0x40),
    READ_VERIFY_SECTORS_EXT(0x42),
    EXECUTE_DEVICE_DIAGNOSTIC(0x90),
    SMART(0xB0),
    READ_MULTIPLE(0xC4),
    WRITE_MULTIPLE(0xC5),
    SET_MULTIPLE_MODE(0xC6),
    READ_DMA(0xC8),
    WRITE_DMA(0xCA),
    STANDBY_IMMEDIATE(0xE0),
    IDLE_IMMEDIATE(0xE1),
    STANDBY(0xE2),
    IDLE(0xE3),
    CHECK_POWER_MODE(0xE5),
    FLUSH_CACHE(0xE7),
    FLUSH_CACHE_EXT(0xEA),
    IDENTIFY_DEVICE(0xEC),
    SET_FEATURES(0xEF);

    private static final List<AtaCommand> ALL = List.of(values());

    private final int code;

    AtaCommand(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** Whether the command has a 48-bit LBA and a 16-bit count. The standard ends the name of each such one in EXT. */
    public boolean extended() {
        return name().endsWith("_EXT");
    }

    public static Optional<AtaCommand> ofCode(int code) {
        return ALL.stream().filter(command -> command.code == code).findFirst();
    }
}
