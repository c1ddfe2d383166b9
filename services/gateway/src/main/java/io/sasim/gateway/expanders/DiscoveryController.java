package io.sasim.gateway.expanders;

import io.sasim.gateway.fabrics.Fabrics;
import io.sasim.gateway.fabrics.Hosted;
import io.sasim.gateway.http.Replies;
import io.sasim.gateway.limits.Workspace;
import io.sasim.management.Command;
import io.sasim.management.discovery.Domain;
import io.sasim.management.discovery.PhyReport;
import io.sasim.protocol.smp.ReportExpanderRouteTableList;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes that read by many SMP frames. */
@RestController
@RequestMapping(Replies.FABRIC)
@Tag(name = "Expanders")
class DiscoveryController {
    /** The heap that a port takes during a walk. */
    private static final int PORT_COST = 512;

    private final Fabrics fabrics;
    private final Workspace workspace;

    DiscoveryController(Fabrics fabrics, Workspace workspace) {
        this.fabrics = fabrics;
        this.workspace = workspace;
    }

    record PhyList(List<PhyReport> phys) {}

    record RouteList(List<ReportExpanderRouteTableList.Descriptor> routes) {}

    @GetMapping("/discovery")
    @Operation(
            summary = "Discover the whole domain by SMP",
            description =
                    "As a host does, it configures the route tables of expanders that do not configure themselves.")
    Domain discoverDomain(@PathVariable String fabric, @RequestParam(required = false) @Nullable String initiator) {
        Hosted target = fabrics.hosted(fabric);
        workspace.reserve(target.ports() * PORT_COST);
        return target.fabric().execute(new Command.DiscoverDomain(initiator));
    }

    @GetMapping("/expanders/{expander}/phys")
    @Operation(summary = "DISCOVER for every phy of an expander")
    PhyList discoverPhys(
            @PathVariable String fabric,
            @PathVariable String expander,
            @RequestParam(required = false) @Nullable String initiator) {
        return new PhyList(fabrics.get(fabric).execute(new Command.ReadPhys(initiator, expander)));
    }

    @GetMapping("/expanders/{expander}/routes")
    @Operation(summary = "Read an expander's route table by SMP")
    RouteList listRoutes(
            @PathVariable String fabric,
            @PathVariable String expander,
            @RequestParam(required = false) @Nullable String initiator) {
        Hosted target = fabrics.hosted(fabric);
        workspace.reserve(target.ports() * PORT_COST);
        return new RouteList(target.fabric().execute(new Command.ReadRoutes(initiator, expander)));
    }
}
