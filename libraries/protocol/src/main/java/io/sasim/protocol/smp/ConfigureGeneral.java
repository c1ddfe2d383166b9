package io.sasim.protocol.smp;

import java.util.EnumMap;
import java.util.Map;

/**
 * The request CONFIGURE GENERAL.
 *
 * @param expectedChangeCount 0 for no check
 * @param updates the settings whose UPDATE bit is set
 */
public record ConfigureGeneral(int expectedChangeCount, Map<Setting, Integer> updates) {
    private static final int UPDATE_BITS = 8;

    /** What can be set, in the order of the UPDATE bits from bit 0. */
    public enum Setting {
        STP_BUS_INACTIVITY_LIMIT(10, 11),
        STP_CONNECT_TIME_LIMIT(12, 13),
        STP_SMP_I_T_NEXUS_LOSS_TIME(14, 15),
        INITIAL_TIME_TO_REDUCED_FUNCTIONALITY(16, 16),
        STP_REJECT_TO_OPEN_LIMIT(18, 19),
        POWER_DONE_TIMEOUT(17, 17),
        SSP_CONNECT_TIME_LIMIT(6, 7),
        INITIAL_TIME_TO_DELAY_EXPANDER_FORWARD_OPEN_INDICATION(9, 9);

        private final int firstByte;
        private final int lastByte;

        Setting(int firstByte, int lastByte) {
            this.firstByte = firstByte;
            this.lastByte = lastByte;
        }
    }

    /** A setting that the shorter form of the request does not hold is not updated. */
    public static ConfigureGeneral decode(byte[] frame) {
        Map<Setting, Integer> updates = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            Field value = Field.bytes(setting.firstByte, setting.lastByte);
            if (Field.bit(UPDATE_BITS, setting.ordinal()).isSet(frame) && value.isIn(frame)) {
                updates.put(setting, value.get(frame));
            }
        }
        return new ConfigureGeneral(SmpFrame.CHANGE_COUNT.get(frame), updates);
    }
}
