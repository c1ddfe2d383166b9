package io.sasim.bus;

import java.net.URI;
import java.net.URISyntaxException;

/**
 * Where the broker is, and how to log in.
 *
 * @param url {@code tcp://HOST:PORT}, then any of Artemis's own URL parameters
 * @param password empty for a broker that asks for none
 */
public record BrokerAccess(URI url, String user, String password) {
    public static final String DEFAULT_URL = "tcp://127.0.0.1:61616";
    public static final String DEFAULT_USER = "sasim";

    private static final int MAX_PORT = 65_535;

    /**
     * Checks what a user typed.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static BrokerAccess of(String url, String user, String password) {
        if (url.split("\\?", 2)[0].contains("@")) {
            throw new IllegalArgumentException(
                    "the broker's URL takes no credentials: give them in SASIM_BROKER_USER and SASIM_BROKER_PASSWORD");
        }
        String advice = "'" + url + "' is not a broker's URL: write tcp://HOST:PORT, as in " + DEFAULT_URL;
        URI parsed;
        try {
            parsed = new URI(url.strip());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(advice, e);
        }
        if (!"tcp".equals(parsed.getScheme())
                || parsed.getHost() == null
                || parsed.getPort() < 1
                || parsed.getPort() > MAX_PORT
                || parsed.getPath().length() > 1) {
            throw new IllegalArgumentException(advice);
        }
        return new BrokerAccess(parsed, user, password);
    }

    /** Host and port alone, because the URL's parameters can hold a key store's password. */
    @Override
    public String toString() {
        return "tcp://" + url.getHost() + ":" + url.getPort();
    }
}
