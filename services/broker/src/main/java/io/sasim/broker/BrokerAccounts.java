package io.sasim.broker;

/**
 * Who may log in.
 *
 * @param password of the services' account; if empty, the broker asks nobody for credentials
 * @param tracePassword of the account {@link #TRACE_USER}; if empty, there is no such account
 */
public record BrokerAccounts(String user, String password, String tracePassword) {
    /** The account that can only read the trace, whatever protocol it speaks. */
    public static final String TRACE_USER = "trace";

    boolean open() {
        return password.isEmpty();
    }

    @Override
    public String toString() {
        return "accounts for " + user;
    }
}
