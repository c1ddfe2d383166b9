package io.sasim.phy.sp;

import io.sasim.protocol.Identify;
import io.sasim.protocol.RateRange;
import io.sasim.simulation.spec.SelectorRules;

/**
 * How a SAS phy is built.
 *
 * @param identity what it sends in IDENTIFY; the machine fills in the reason
 * @param hotPlugTicks 0 for a phy that tries only once, as a SAS target does
 * @param sata whether it can be a SATA host
 * @param portSelector whether it supports a SATA Port Selector
 */
public record SpSettings(
        Identify identity,
        RateRange rates,
        long hotPlugTicks,
        boolean sata,
        boolean portSelector,
        boolean spinupHold,
        SelectorRules selectorRules) {
    /** The phy of a SAS target. */
    public static SpSettings ofTarget(Identify identity, RateRange rates) {
        return new SpSettings(identity, rates, 0, false, false, false, SelectorRules.PROPOSAL);
    }

    boolean published() {
        return selectorRules == SelectorRules.PUBLISHED;
    }
}
