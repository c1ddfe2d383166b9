package io.sasim.gateway.ports;

import io.sasim.gateway.fabrics.Fabrics;
import io.sasim.gateway.fabrics.Hosted;
import io.sasim.gateway.http.Replies;
import io.sasim.gateway.limits.Workspace;
import io.sasim.management.Command;
import io.sasim.management.status.SelectorStatus;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Replies.FABRIC + "/selectors")
@Tag(name = "Selectors")
class SelectorsController {
    private static final int PORT_COST = 256;

    private final Fabrics fabrics;
    private final Workspace workspace;

    SelectorsController(Fabrics fabrics, Workspace workspace) {
        this.fabrics = fabrics;
        this.workspace = workspace;
    }

    record SelectorList(List<SelectorStatus> selectors) {}

    record SideBandRequest(String port) {}

    @GetMapping
    @Operation(summary = "Show every Port Selector")
    SelectorList listSelectors(@PathVariable String fabric) {
        Hosted target = fabrics.hosted(fabric);
        workspace.reserve(target.ports() * PORT_COST);
        return new SelectorList(target.fabric().selectors(null));
    }

    @GetMapping("/{selector}")
    @Operation(summary = "Show a Port Selector's state and active port")
    SelectorStatus getSelector(@PathVariable String fabric, @PathVariable String selector) {
        return fabrics.get(fabric).selectors(selector).get(0);
    }

    @PutMapping("/{selector}/side-band")
    @Operation(summary = "Set the side-band line", description = "Only a selector with `selection: side-band` has one.")
    SelectorStatus setSideBand(
            @PathVariable String fabric, @PathVariable String selector, @RequestBody SideBandRequest request) {
        return fabrics.get(fabric).execute(new Command.SelectBySideBand(selector, request.port()));
    }
}
