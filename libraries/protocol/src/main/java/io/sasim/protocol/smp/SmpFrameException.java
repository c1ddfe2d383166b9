package io.sasim.protocol.smp;

/**
 * The one exception of the response decoders: the bytes are no SMP response, answer another function, or carry a result
 * other than SMP FUNCTION ACCEPTED. A response that is merely short or cut decodes, with zeros for what it lacks.
 */
public final class SmpFrameException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    SmpFrameException(String message) {
        super(message);
    }
}
