package io.sasim.phy.dword;

/** The states of SP_DWS. Two valid dwords in a row forgive an invalid one; four unforgiven lose synchronization. */
public enum DwsState {
    ACQUIRE_SYNC("SP_DWS0:AcquireSync"),
    VALID_1("SP_DWS1:Valid1"),
    VALID_2("SP_DWS2:Valid2"),
    SYNC_ACQUIRED("SP_DWS3:SyncAcquired"),
    LOST_1("SP_DWS4:Lost1"),
    LOST_1_RECOVERED("SP_DWS5:Lost1Recovered"),
    LOST_2("SP_DWS6:Lost2"),
    LOST_2_RECOVERED("SP_DWS7:Lost2Recovered"),
    LOST_3("SP_DWS8:Lost3"),
    LOST_3_RECOVERED("SP_DWS9:Lost3Recovered");

    private final String label;

    DwsState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean inSync() {
        return compareTo(SYNC_ACQUIRED) >= 0;
    }

    DwsState afterValid(boolean primitive) {
        return switch (this) {
            case ACQUIRE_SYNC -> primitive ? VALID_1 : this;
            case VALID_1 -> primitive ? VALID_2 : this;
            case VALID_2 -> primitive ? SYNC_ACQUIRED : this;
            case SYNC_ACQUIRED, LOST_1_RECOVERED -> SYNC_ACQUIRED;
            case LOST_1 -> LOST_1_RECOVERED;
            case LOST_2 -> LOST_2_RECOVERED;
            case LOST_2_RECOVERED -> LOST_1;
            case LOST_3 -> LOST_3_RECOVERED;
            case LOST_3_RECOVERED -> LOST_2;
        };
    }

    DwsState afterInvalid() {
        return switch (this) {
            case ACQUIRE_SYNC, VALID_1, VALID_2, LOST_3, LOST_3_RECOVERED -> ACQUIRE_SYNC;
            case SYNC_ACQUIRED -> LOST_1;
            case LOST_1, LOST_1_RECOVERED -> LOST_2;
            case LOST_2, LOST_2_RECOVERED -> LOST_3;
        };
    }
}
