package io.sasim.client;

import org.jspecify.annotations.Nullable;

/**
 * One way to a drive, as SMP shows it.
 *
 * @param end the phy that leads to the drive, such as {@code exp-i:8}
 * @param detail why the state is {@code UNKNOWN}
 */
public record DrivePath(
        String end,
        PathState state,
        @Nullable String affiliatedInitiator,
        @Nullable String negotiatedRate,
        @Nullable String detail) {}
