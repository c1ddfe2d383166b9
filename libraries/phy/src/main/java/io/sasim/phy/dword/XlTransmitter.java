package io.sasim.phy.dword;

import static java.util.Objects.requireNonNullElse;

import io.sasim.protocol.coding.LinkPrimitive;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An expander phy's transmitter, which switches between its own dwords and forwarded ones (03-334r3, 7.15.2). */
final class XlTransmitter {
    private static final Slot UNDERRUN = Slot.inserted(LinkPrimitive.ALIGN_0, AlignReason.BUFFER_EMPTY);

    private final AlignInserter inserter;
    private final ElasticityBuffer buffer;
    private final Consumer<Slot> line;
    private boolean forwarding;

    /** The buffer is read at the connection rate; the inserter pads that to the rate of the link. */
    XlTransmitter(AlignInserter inserter, ElasticityBuffer buffer, Consumer<Slot> line) {
        this.inserter = inserter;
        this.buffer = buffer;
        this.line = line;
    }

    /** Sends a dword of its own. The forwarded stream's next ALIGN may have been due, so one goes first. */
    void originate(Slot slot) {
        if (forwarding) {
            line.accept(inserter.restartSkewWindow(AlignReason.SWITCH_TO_ORIGINATING));
            setForwarding(false);
        }
        inserter.send(() -> slot, line);
    }

    /** OPEN_ACCEPT counts as the first forwarded dword, so the ALIGN goes before it. */
    void forwardOpenAccept() {
        line.accept(inserter.restartSkewWindow(AlignReason.SWITCH_TO_FORWARDING));
        inserter.send(() -> Slot.of(LinkPrimitive.OPEN_ACCEPT), line);
        setForwarding(true);
    }

    /** Forwards so many dwords, ALIGNs not counted. The stream's next ALIGN may be 2,047 away, so one goes first. */
    void forward(int dwords) {
        if (!forwarding) {
            line.accept(inserter.restartSkewWindow(AlignReason.SWITCH_TO_FORWARDING));
            setForwarding(true);
        }
        for (int i = 0; i < dwords; i++) {
            inserter.send(this::read, line);
        }
    }

    /** Takes the dwords that are still arriving after a SATA_HOLD, for the SATA flow control buffer. */
    List<Slot> holdBack(int dwords) {
        return Stream.generate(this::read)
                .filter(slot -> !slot.deletable())
                .limit(dwords)
                .toList();
    }

    private void setForwarding(boolean forward) {
        forwarding = forward;
        inserter.setForwarding(forward);
    }

    private Slot read() {
        buffer.tick();
        return requireNonNullElse(buffer.poll(), UNDERRUN);
    }
}
