package io.sasim.client;

import org.jspecify.annotations.Nullable;

/**
 * A fail-over of one drive, as far as it has come. The members from {@code code} on say why it failed.
 *
 * @param id absent if nothing had to be sent
 * @param changed whether it has brought the drive up
 * @param from the end that was active, if one was known to be
 * @param tookNs from the request to the drive's first FIS
 */
public record Failover(
        @Nullable Long id,
        String drive,
        State state,
        boolean changed,
        @Nullable String from,
        String to,
        long tookNs,
        @Nullable String code,
        @Nullable String detail,
        @Nullable String functionResult,
        @Nullable String openReject,
        @Nullable String affiliatedInitiator) {
    /** How far it has come. */
    public enum State {
        PENDING,
        DONE,
        FAILED
    }
}
