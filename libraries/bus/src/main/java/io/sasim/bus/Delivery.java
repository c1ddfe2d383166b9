package io.sasim.bus;

import io.sasim.bus.wire.MalformedMessageException;
import io.sasim.bus.wire.Message;
import io.sasim.bus.wire.MessageCodec;

/**
 * A message as it came from the broker. Its body is left for the thread that needs it, so that a large one holds up
 * nobody else.
 *
 * @param from the sender's {@link BrokerConnection#id}
 * @param session the gateway's number for a fabric's epoch, or {@link #NO_SESSION} for a presence
 */
record Delivery(String from, long session, byte[] body) {
    static final long NO_SESSION = 0;

    Message message() throws MalformedMessageException {
        return MessageCodec.decode(body);
    }
}
