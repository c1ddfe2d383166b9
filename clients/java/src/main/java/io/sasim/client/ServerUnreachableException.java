package io.sasim.client;

/** No answer came from the server. A request that changes something may or may not have been carried out. */
public final class ServerUnreachableException extends SasimException {
    private static final long serialVersionUID = 1L;

    ServerUnreachableException(String message, Throwable cause) {
        super(message, cause);
    }
}
