package io.sasim.bus.wire;

import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Reply;
import java.util.List;

/** What sasim's processes say to each other. {@code openapi/asyncapi.yaml} is derived from these records. */
public sealed interface Message {
    /**
     * Tells everyone that the sender is alive. Its shape must never change, so that releases that cannot work together
     * can still say so.
     *
     * @param service the name that {@code sasim service} takes
     * @param contract the sender's {@link MessageCodec#contract}
     */
    record Presence(String service, String contract) implements Message {}

    /** Calls for one instance of a device service. Each session numbers its rounds for that instance from 1. */
    record Round(long number, List<Call> calls) implements Message {}

    /** What the devices did with a {@link Round}. */
    record Result(long number, Reply reply) implements Message {}

    /** The instance has not seen all earlier rounds, and so does not hold the session's devices. */
    record Lost() implements Message {}

    /** The instance could not read or run a round, and has dropped the session's devices. */
    record Failed(String reason) implements Message {}

    /** The session is over. It has no reply. */
    record Close() implements Message {}
}
