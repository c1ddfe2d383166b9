package io.sasim.bus.wire;

/** Bytes from the bus are not a message of this version. */
public final class MalformedMessageException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedMessageException(String detail) {
        super(detail);
    }
}
