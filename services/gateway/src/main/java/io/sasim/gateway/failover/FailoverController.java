package io.sasim.gateway.failover;

import static java.util.Objects.requireNonNull;

import io.sasim.gateway.fabrics.Changes;
import io.sasim.gateway.fabrics.Fabrics;
import io.sasim.gateway.fabrics.Hosted;
import io.sasim.gateway.http.Replies;
import io.sasim.gateway.limits.Workspace;
import io.sasim.management.Command;
import io.sasim.management.Fabric;
import io.sasim.management.failover.Failover;
import io.sasim.topology.ClockMode;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Replies.FABRIC)
@Tag(name = "Fail-over")
class FailoverController {
    /** A slow realtime clock gets 202 after this long, as a manual one does at once. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private static final Duration POLL = Duration.ofMillis(100);
    private static final int PORT_COST = 1024;

    private final Fabrics fabrics;
    private final Workspace workspace;

    FailoverController(Fabrics fabrics, Workspace workspace) {
        this.fabrics = fabrics;
        this.workspace = workspace;
    }

    record FailoverRequest(String to, @Nullable Boolean force) {
        Command.FailOver command(@Nullable String initiator, @Nullable String drive) {
            return new Command.FailOver(initiator, drive, to, force != null && force);
        }
    }

    record FailoverResults(List<FailoverResult> results) {}

    @PostMapping("/drives/{drive}/failover")
    @Operation(
            summary = "Fail a drive over",
            description =
                    "Sends the selection signal by PHY CONTROL and confirms by DISCOVER. It is refused if another"
                            + " initiator holds the affiliation, unless forced. With a realtime clock it waits for the outcome.")
    @ApiResponse(responseCode = "200", description = "The drive is on that path")
    @ApiResponse(
            responseCode = "202",
            description = "It has begun, and needs the clock to move",
            useReturnTypeSchema = true)
    FailoverResult failOverDrive(
            @PathVariable String fabric,
            @PathVariable String drive,
            @RequestParam(required = false) @Nullable String initiator,
            @RequestBody FailoverRequest request,
            HttpServletResponse response)
            throws InterruptedException {
        Fabric target = fabrics.get(fabric);
        Failover failover =
                run(target, request.command(initiator, drive), response).get(0).orThrow();
        if (failover.state() == Failover.State.PENDING) {
            response.setHeader("Location", "/api/v1/fabrics/" + target.name() + "/failovers/" + failover.id());
        }
        return FailoverResult.of(failover);
    }

    @PostMapping("/failover")
    @Operation(
            summary = "Fail over every drive that has a path through a device",
            description = "All move side by side. Each that fails has a `code`, and does not hold up the others.")
    @ApiResponse(responseCode = "200", description = "Every fail-over has its outcome")
    @ApiResponse(responseCode = "202", description = "Some need the clock to move", useReturnTypeSchema = true)
    FailoverResults failOverAll(
            @PathVariable String fabric,
            @RequestParam(required = false) @Nullable String initiator,
            @RequestBody FailoverRequest request,
            HttpServletResponse response)
            throws InterruptedException {
        Hosted target = fabrics.hosted(fabric);
        workspace.reserve(target.ports() * PORT_COST);
        List<Failover> all = run(target.fabric(), request.command(initiator, null), response);
        return new FailoverResults(all.stream().map(FailoverResult::of).toList());
    }

    @GetMapping("/failovers/{id}")
    @Operation(summary = "Show how far a fail-over has come")
    FailoverResult getFailover(
            @PathVariable String fabric,
            @Parameter(description = "The `id` in a fail-over's reply", example = "1") @PathVariable long id) {
        return FailoverResult.of(fabrics.get(fabric).failover(id));
    }

    private static List<Failover> run(Fabric fabric, Command.FailOver command, HttpServletResponse response)
            throws InterruptedException {
        List<Failover> failovers = new ArrayList<>(fabric.execute(command));
        if (fabric.clockMode() == ClockMode.REALTIME) {
            awaitOutcomes(fabric, failovers);
        }
        if (failovers.stream().anyMatch(FailoverController::pending)) {
            response.setStatus(HttpStatus.ACCEPTED.value());
        }
        return failovers;
    }

    private static void awaitOutcomes(Fabric fabric, List<Failover> failovers) throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try (Changes changes = new Changes(fabric)) {
            for (int i = 0; i < failovers.size(); i++) {
                while (pending(failovers.get(i))) {
                    failovers.set(
                            i, fabric.failover(requireNonNull(failovers.get(i).id())));
                    if (fabric.clockMode() != ClockMode.REALTIME || System.nanoTime() - deadline > 0) {
                        break;
                    } else if (pending(failovers.get(i))) {
                        changes.await(POLL);
                    }
                }
            }
        }
    }

    private static boolean pending(Failover failover) {
        return failover.state() == Failover.State.PENDING;
    }
}
