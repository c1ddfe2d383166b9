package io.sasim.phy.rig;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.OobSignal;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.trace.TraceLine;
import java.util.List;
import java.util.stream.Stream;

/** A port of a {@link Node}, and what has passed through it. */
public record End(Node node, int port) {
    public List<TraceLine.Transmitted> sent() {
        return node.lines(TraceLine.Transmitted.class)
                .filter(line -> line.port() == port)
                .toList();
    }

    /** When each of its signals with this one's nominal timing started. */
    public List<Long> sent(OobSignal signal) {
        return sent(CableEvent.Oob.of(signal));
    }

    public List<Long> sent(CableEvent event) {
        return sent().stream()
                .filter(line -> line.event().equals(event))
                .map(TraceLine::time)
                .toList();
    }

    public List<Long> sent(CableEvent.Pattern pattern, LinkRate rate) {
        return sent(new CableEvent.Stream(pattern, rate));
    }

    public List<OobSignal> detected() {
        return detections().map(TraceLine.Detected::signal).toList();
    }

    public List<Long> detected(OobSignal signal) {
        return detections()
                .filter(line -> line.signal() == signal)
                .map(TraceLine::time)
                .toList();
    }

    private Stream<TraceLine.Detected> detections() {
        return node.lines(TraceLine.Detected.class).filter(line -> line.port() == port);
    }
}
