package io.sasim.gateway.dwords;

import io.sasim.gateway.fabrics.Fabrics;
import io.sasim.gateway.fabrics.Hosted;
import io.sasim.gateway.http.Inputs;
import io.sasim.gateway.http.Replies;
import io.sasim.gateway.limits.Limit;
import io.sasim.gateway.limits.Limits;
import io.sasim.gateway.limits.Workspace;
import io.sasim.management.FabricException;
import io.sasim.management.status.EndStatus;
import io.sasim.phy.dword.CapturedConnection;
import io.sasim.phy.dword.CapturedConnection.FlowControl;
import io.sasim.phy.dword.CapturedConnection.Span;
import io.sasim.phy.dword.CapturedDword;
import io.sasim.phy.dword.DwordCapture;
import io.sasim.phy.dword.TransmitterRole;
import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.simulation.cable.CableEvent;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Ports")
class DwordsController {
    private static final int DWORD_COST = 768;
    private static final int PORT_COST = 128;

    private final Fabrics fabrics;
    private final Limits limits;
    private final Workspace workspace;

    DwordsController(Fabrics fabrics, Limits limits, Workspace workspace) {
        this.fabrics = fabrics;
        this.limits = limits;
        this.workspace = workspace;
    }

    record Capture(
            String end,
            TransmitterRole role,
            String line,
            @Nullable LinkRate rate,
            List<CapturedDword> dwords) {}

    @GetMapping(Replies.FABRIC + "/ports/{end}/dwords")
    @Operation(
            summary = "Capture what an end transmits",
            description =
                    "The link at rest, or during a connection. Nothing is sent, and a line at DC idle has no dwords.")
    Capture captureDwords(
            @PathVariable String fabric,
            @PathVariable String end,
            @Parameter(description = "How many dwords") @RequestParam(defaultValue = "64") int count,
            @Parameter(description = "Shows a connection of this protocol") @RequestParam(required = false) @Nullable
                    ConnectionProtocol connection,
            @Parameter(description = "The connection's rate; by default the link's")
                    @RequestParam(required = false)
                    @Nullable
                    LinkRate connectionRate,
            @Parameter(description = "Which part of the connection; by default INSIDE")
                    @RequestParam(required = false)
                    @Nullable
                    Span span,
            @Parameter(description = "Whether the target opens the connection") @RequestParam(defaultValue = "false")
                    boolean openedByTarget,
            @Parameter(description = "A pause in the first SATA frame") @RequestParam(required = false) @Nullable
                    FlowControl flowControl,
            @Parameter(
                            description =
                                    "How much faster the source's clock runs than a forwarding phy's, from -200 to 200")
                    @RequestParam(defaultValue = "0")
                    int clockSkewPpm,
            @Parameter(description = "Whether the source sends NOTIFY (ENABLE SPINUP) as often as it may")
                    @RequestParam(defaultValue = "false")
                    boolean notify,
            @RequestParam(required = false) @Nullable String initiator) {
        limits.require(Limit.CAPTURE_DWORDS, count);
        if (connection == null
                && (connectionRate != null
                        || span != null
                        || openedByTarget
                        || flowControl != null
                        || clockSkewPpm != 0)) {
            throw FabricException.badInput(
                    "connectionRate, span, openedByTarget, flowControl and clockSkewPpm need connection=stp, ssp or smp");
        }
        Hosted target = fabrics.hosted(fabric);
        workspace.reserve((long) count * DWORD_COST + target.ports() * PORT_COST);
        EndStatus status = target.fabric().ends(end).get(0);
        Vantage vantage = new Vantage(target.fabric().topology(), status, initiator);
        CableEvent.Pattern line = status.transmitting().pattern();
        LinkRate rate = status.transmitting().rate();
        TransmitterRole role = vantage.role(line);
        DwordCapture capture = Inputs.read(status.end(), () -> {
            CapturedConnection shown = connection == null
                    ? null
                    : new CapturedConnection(
                            connection,
                            connectionRate == null ? rate : connectionRate,
                            vantage.initiatorAddress(),
                            vantage.targetAddress(connection),
                            span == null ? Span.INSIDE : span,
                            openedByTarget,
                            flowControl == null ? FlowControl.NONE : flowControl,
                            clockSkewPpm);
            return new DwordCapture(role, line, rate, shown, notify, count);
        });
        return new Capture(
                status.end(), role, line.label(), line == CableEvent.Pattern.IDLE ? null : rate, capture.dwords());
    }
}
