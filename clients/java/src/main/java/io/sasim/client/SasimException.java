package io.sasim.client;

/** Any failure of a call to sasim. Its message is fit to show to a person. */
public class SasimException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SasimException(String message) {
        super(message);
    }

    public SasimException(String message, Throwable cause) {
        super(message, cause);
    }
}
