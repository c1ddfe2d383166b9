package io.sasim.client;

import java.util.List;

/** An expander's SMP target. Names and values are those of the standard. */
public final class Expander {
    /** The response to REPORT GENERAL. */
    public record General(
            int expanderChangeCount,
            int expanderRouteIndexes,
            boolean longResponse,
            int numberOfPhys,
            boolean tableToTableSupported,
            boolean selfConfiguring,
            boolean openRejectRetrySupported,
            boolean configuresOthers,
            boolean configuring,
            boolean externallyConfigurableRouteTable,
            String enclosureLogicalIdentifier,
            int sspConnectTimeLimit,
            int stpBusInactivityLimit,
            int stpConnectTimeLimit,
            int stpSmpItNexusLossTime,
            int maximumNumberOfRoutedSasAddresses,
            int powerDoneTimeout,
            int initialTimeToDelayExpanderForwardOpenIndication,
            int initialTimeToReducedFunctionality,
            int lastPhyEventListDescriptorIndex,
            int maximumNumberOfStoredPhyEventListDescriptors,
            int stpRejectToOpenLimit) {}

    /** The response to REPORT MANUFACTURER INFORMATION. */
    public record Manufacturer(
            int expanderChangeCount,
            boolean sas11Format,
            String vendorIdentification,
            String productIdentification,
            String productRevisionLevel,
            String componentVendorIdentification,
            int componentId,
            int componentRevisionLevel) {}

    /** One address in the route table, and the phys that lead to it. */
    public record RouteEntry(String routedSasAddress, List<Integer> phys) {}

    private final Route route;

    Expander(Route route) {
        this.route = route;
    }

    /**
     * Sends one request frame and returns the response frame, whatever its function result. Both end in four CRC bytes; the
     * request's are not checked.
     */
    public byte[] smp(byte[] request) {
        return route.path("smp").post(Route.OCTETS, request).bytes();
    }

    public General general() {
        return route.path("general").get().as(General.class);
    }

    public Manufacturer manufacturer() {
        return route.path("manufacturer").get().as(Manufacturer.class);
    }

    public List<RouteEntry> routes() {
        return route.path("routes").get().list("routes", RouteEntry.class);
    }

    /** DISCOVER for each phy. */
    public List<Discover> phys() {
        return route.path("phys").get().list("phys", Discover.class);
    }

    public Phy phy(int identifier) {
        return new Phy(route.path("phys", identifier));
    }
}
