package io.sasim.gateway;

import org.jspecify.annotations.Nullable;

/** The gateway could not start. The message is one line for the user. */
public final class GatewayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GatewayException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
