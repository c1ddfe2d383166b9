package io.sasim.management.scenario;

import io.sasim.topology.Topology;
import java.util.List;

/**
 * A topology, and steps to take on it.
 *
 * @param source what messages call it, such as its file name
 * @param settle whether the fabric is settled before the first step
 * @param ignoreRefusals whether a step may be refused without saying so, as in an exported history
 */
public record Scenario(
        String source,
        String description,
        Topology topology,
        boolean settle,
        boolean ignoreRefusals,
        List<Step> steps) {}
