package io.sasim.topology.capture;

import io.sasim.protocol.SasAddress;
import io.sasim.topology.document.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cables the captured expanders to each other, and makes a stand-in for each neighbour that has no capture. */
final class CascadeSketch {
    private final ImportedTopology imported;
    private final Problems problems;
    private final List<SketchedExpander> captured;
    private final Map<SasAddress, SketchedExpander> byAddress = new HashMap<>();

    CascadeSketch(ImportedTopology imported, Problems problems) {
        this.imported = imported;
        this.problems = problems;
        this.captured = imported.expanders();
    }

    void draw() {
        for (SketchedExpander expander : captured) {
            if (expander.report.address != null) {
                identify(expander, expander.report.address);
            }
        }
        for (SketchedExpander expander : captured) {
            Map<String, SketchedExpander> masked = new HashMap<>();
            for (PhyReading phy : expander.report.phys.values()) {
                if (phy.shown == Shown.EXPANDER && !expander.cables.containsKey(phy.phy)) {
                    cable(expander, phy, neighbour(expander, phy, masked));
                }
            }
        }
    }

    private SketchedExpander neighbour(SketchedExpander near, PhyReading phy, Map<String, SketchedExpander> masked) {
        SketchedExpander known = phy.address().map(byAddress::get).orElse(masked.get(phy.addressText));
        if (known != null && (phy.address().isPresent() || takes(known, near, phy))) {
            return known;
        }
        SketchedExpander found = bestMatch(near, phy).orElseGet(() -> standIn(near, phy));
        if (phy.address().isPresent()) {
            identify(found, phy.address().get());
        } else {
            masked.put(phy.addressText, found);
        }
        return found;
    }

    /** A summary does not give its expander's address, so the neighbour is the capture that shows the same cable. */
    private Optional<SketchedExpander> bestMatch(SketchedExpander near, PhyReading phy) {
        List<SketchedExpander> best = new ArrayList<>();
        int bestScore = 0;
        for (SketchedExpander far : captured) {
            PhyReading back = far.report.phys.get(phy.attachedPhy);
            if (far.equals(near)
                    || back == null
                    || !showsBack(far, near, phy)
                    || (far.address != null && phy.address().isPresent())) {
                continue;
            }
            int score = likeness(far, phy) + likeness(near, back);
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score == bestScore) {
                best.add(far);
            }
        }
        if (best.size() > 1) {
            near.notes.add("Several captures could be the expander on phy " + phy.phy + "; " + best.get(0).name
                    + " is a guess.");
        }
        return best.stream().findFirst();
    }

    /** Above zero if the address that a phy shows seems to be this expander's, and below zero if it seems not to be. */
    private static int likeness(SketchedExpander expander, PhyReading seenAs) {
        SasAddress shown = seenAs.address().orElse(null);
        if (shown == null) {
            return 0;
        }
        if (expander.address != null) {
            return shown.equals(expander.address) ? 2 : -4;
        }
        List<SasAddress> own = expander.report.ownAddresses();
        return own.isEmpty() ? 0 : own.stream().anyMatch(address -> Report.near(address, shown)) ? 1 : -1;
    }

    private boolean showsBack(SketchedExpander far, SketchedExpander near, PhyReading phy) {
        PhyReading back = far.report.phys.get(phy.attachedPhy);
        return back != null
                && back.shown == Shown.EXPANDER
                && (back.attachedPhy == phy.phy || back.attachedPhy < 0)
                && !far.cables.containsKey(back.phy)
                && back.address()
                        .map(address ->
                                near.address == null ? !byAddress.containsKey(address) : address.equals(near.address))
                        .orElse(true);
    }

    private boolean takes(SketchedExpander far, SketchedExpander near, PhyReading phy) {
        return far.isFree(phy.attachedPhy) || showsBack(far, near, phy);
    }

    private SketchedExpander standIn(SketchedExpander near, PhyReading phy) {
        SketchedExpander standIn = imported.addExpander(new Report(phy.place));
        standIn.notes.add("A stand-in for the expander on " + near.endName(phy.phy) + ", which has no capture.");
        if (phy.address().isEmpty()) {
            imported.claim(phy, standIn);
        }
        return standIn;
    }

    private void cable(SketchedExpander near, PhyReading phy, SketchedExpander far) {
        boolean unknownPhy = phy.attachedPhy < 0 || phy.attachedPhy > PhyReading.HIGHEST_PHY;
        int port = unknownPhy ? far.freePort(0).orElse(-1) : phy.attachedPhy;
        if (port < 0 || (!unknownPhy && !takes(far, near, phy)) || (far.equals(near) && port == phy.phy)) {
            PhyReading other = far.report.phys.get(port);
            phy.place.reject(
                    problems,
                    "phy " + phy.phy + " leads to phy " + phy.attachedPhy
                            + " of an expander that has something else there"
                            + (other == null ? "" : " (" + other.place + ")"));
            return;
        }
        PhyReading back = far.report.phys.get(port);
        if (near.address == null && back != null) {
            back.address().ifPresent(address -> identify(near, address));
        }
        far.reach(phy.rate);
        near.cable(phy.phy, far, port);
    }

    private void identify(SketchedExpander expander, SasAddress address) {
        expander.address = address;
        byAddress.put(address, expander);
        imported.claim(address);
    }
}
