package io.sasim.gateway.ports;

import io.sasim.management.paths.PathState;
import io.sasim.management.status.EndStatus;
import io.sasim.protocol.LinkRate;
import io.sasim.simulation.spec.DeviceKind;
import org.jspecify.annotations.Nullable;

/** An end as JSON. What it transmits has the words of the trace. */
record PortStatus(
        String end,
        String device,
        DeviceKind kind,
        boolean powered,
        String state,
        boolean active,
        @Nullable LinkRate rate,
        @Nullable String affiliatedInitiator,
        @Nullable String cabledTo,
        boolean connected,
        String transmitting,
        @Nullable PathState path) {

    static PortStatus of(EndStatus status) {
        return new PortStatus(
                status.end(),
                status.device(),
                status.kind(),
                status.powered(),
                status.state(),
                status.active(),
                status.rate(),
                status.affiliatedInitiator(),
                status.cabledTo(),
                status.connected(),
                status.transmitting().pattern().label(),
                status.path());
    }
}
