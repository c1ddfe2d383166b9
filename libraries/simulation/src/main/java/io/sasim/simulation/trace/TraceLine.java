package io.sasim.simulation.trace;

import io.sasim.protocol.LinkRate;
import io.sasim.protocol.OobSignal;
import io.sasim.simulation.cable.CableEvent;
import org.jspecify.annotations.Nullable;

/** One thing that happened at one port of a device. Times are in ticks. */
public sealed interface TraceLine {
    /** The port of a line about the device as a whole. */
    int WHOLE_DEVICE = -1;

    long time();

    int port();

    /** The same line at another time. */
    TraceLine at(long newTime);

    /** The start of a transmission. This line is also what puts the event on the cable. */
    record Transmitted(long time, int port, CableEvent event) implements TraceLine {
        @Override
        public TraceLine at(long newTime) {
            return new Transmitted(newTime, port, event);
        }
    }

    /** A primitive or frame that the receiver acted on. */
    record Received(long time, int port, CableEvent event) implements TraceLine {
        @Override
        public TraceLine at(long newTime) {
            return new Received(newTime, port, event);
        }
    }

    /** The fourth burst of an OOB signal. */
    record Detected(long time, int port, OobSignal signal) implements TraceLine {
        @Override
        public TraceLine at(long newTime) {
            return new Detected(newTime, port, signal);
        }
    }

    /** A transition. {@code rate} is set for the states that work at one rate. */
    record StateChanged(
            long time,
            int port,
            String from,
            String to,
            String cause,
            @Nullable LinkRate rate) implements TraceLine {
        @Override
        public TraceLine at(long newTime) {
            return new StateChanged(newTime, port, from, to, cause, rate);
        }
    }

    /** Anything else, in words. {@code kind} is one lower-case word, such as {@code selection} or {@code power}. */
    record Noted(long time, int port, String kind, String detail) implements TraceLine {
        @Override
        public TraceLine at(long newTime) {
            return new Noted(newTime, port, kind, detail);
        }
    }
}
