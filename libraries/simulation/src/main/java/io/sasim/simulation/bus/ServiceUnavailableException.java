package io.sasim.simulation.bus;

/** A part of sasim itself is down. This is never a fault in the fabric. */
public final class ServiceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String service;

    /** {@code service} is the name that {@code sasim service} takes. */
    public ServiceUnavailableException(String service, String detail) {
        super(detail);
        this.service = service;
    }

    public String service() {
        return service;
    }
}
