package io.sasim.client;

import org.jspecify.annotations.Nullable;

/**
 * The response to DISCOVER. For a vacant phy only {@code phy} and {@code vacant} are set, and the text members are null.
 *
 * @param negotiatedRate a rate such as {@code 3G}, or why there is none, such as {@code PORT_SELECTOR}
 */
public record Discover(
        int phy,
        boolean vacant,
        int expanderChangeCount,
        String attachedDeviceType,
        String attachedReason,
        String negotiatedRate,
        boolean attachedSspInitiator,
        boolean attachedStpInitiator,
        boolean attachedSmpInitiator,
        boolean attachedSataHost,
        boolean attachedSataPortSelector,
        boolean attachedSspTarget,
        boolean attachedStpTarget,
        boolean attachedSmpTarget,
        boolean attachedSataDevice,
        String sasAddress,
        String attachedSasAddress,
        int attachedPhyIdentifier,
        @Nullable String programmedMinimumPhysicalLinkRate,
        @Nullable String hardwareMinimumPhysicalLinkRate,
        @Nullable String programmedMaximumPhysicalLinkRate,
        @Nullable String hardwareMaximumPhysicalLinkRate,
        int phyChangeCount,
        boolean virtualPhy,
        int partialPathwayTimeoutValue,
        String routingAttribute,
        String attachedDeviceName,
        String reason) {}
