package io.sasim.client;

import java.util.LinkedHashMap;
import java.util.Map;

/** One phy of an expander. A function that is not accepted throws a {@link ProblemException} with the function result. */
public final class Phy {
    /** The response to REPORT PHY SATA. The FIS is in hexadecimal. */
    public record Sata(
            int expanderChangeCount,
            int phy,
            boolean stpItNexusLossOccurred,
            boolean affiliationsSupported,
            boolean affiliationValid,
            String stpSasAddress,
            String registerDeviceToHostFis,
            String affiliatedStpInitiatorSasAddress,
            String stpItNexusLossSasAddress,
            int affiliationContext,
            int currentAffiliationContexts,
            int maximumAffiliationContexts) {}

    /** The response to REPORT PHY ERROR LOG. */
    public record ErrorLog(
            int expanderChangeCount,
            int phy,
            long invalidDwordCount,
            long runningDisparityErrorCount,
            long lossOfDwordSynchronizationCount,
            long phyResetProblemCount) {}

    private final Route route;

    Phy(Route route) {
        this.route = route;
    }

    public Discover discover() {
        return route.get().as(Discover.class);
    }

    public Sata sata() {
        return route.path("sata").get().as(Sata.class);
    }

    public ErrorLog errors() {
        return route.path("errors").get().as(ErrorLog.class);
    }

    public void control(PhyOperation operation) {
        control(operation, Map.of());
    }

    /**
     * PHY CONTROL with more of its fields: {@code minRate}, {@code maxRate}, {@code expectedChangeCount}, {@code attachedDeviceName}
     * or {@code partialPathwayTimeoutValue}.
     */
    public void control(PhyOperation operation, Map<String, ?> fields) {
        Map<String, Object> request = new LinkedHashMap<>(fields);
        request.put("operation", operation.name());
        route.path("control").post(request);
    }
}
