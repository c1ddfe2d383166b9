package io.sasim.protocol;

import java.util.List;

/** The times of the phy reset sequences, in ticks. */
public final class PhyTimes {
    /** The short interval of the SATA port selection signal (03-273r1, table 1). */
    public static final long T1 = 3_000_000 * Ticks.OOBI;

    /** The long interval of the SATA port selection signal (03-273r1, table 1). */
    public static final long T2 = 12_000_000 * Ticks.OOBI;

    /** The intervals between the five COMINITs of the selection signal (Port Selector 0.75, 3.1.1). */
    public static final List<Long> SELECTION_INTERVALS = List.of(T1, T2, T1, T2);

    /** Rate change delay time (SAS phy layer tutorial). */
    public static final long RCDT = 750_000 * Ticks.OOBI;

    /** Speed negotiation transmit time (SAS phy layer tutorial). */
    public static final long SNTT = 163_840 * Ticks.OOBI;

    /** Speed negotiation lock time (SAS phy layer tutorial). */
    public static final long SNLT = 153_600 * Ticks.OOBI;

    /** How long a SATA host waits for the first ALIGN: 873.8 us (TP 029, HP6). */
    public static final long AWAIT_ALIGN = 1_310_720 * Ticks.OOBI;

    /** How long a SATA device tries each rate: 54.6 us (TP 029, figure 187). */
    public static final long SATA_RATE_WINDOW = 81_920 * Ticks.OOBI;

    public static final long COMSAS_TIMEOUT = 20_480 * Ticks.OOBI;
    public static final long IDENTIFY_TIMEOUT = Ticks.MILLISECOND;
    public static final long DEFAULT_HOT_PLUG_TIMEOUT = 100 * Ticks.MILLISECOND;

    /** How often a SATA device with asynchronous signal recovery calls for a host. */
    public static final long SIGNAL_RECOVERY_INTERVAL = 10 * Ticks.MILLISECOND;

    private PhyTimes() {}
}
