package io.sasim.gateway.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.MediaType;

/** What several routes' replies have in common. */
public final class Replies {
    /** The routes of one fabric follow this. */
    public static final String FABRIC = "/api/v1/fabrics/{fabric}";

    /** The header that says how long a connection would have taken on the wire. */
    public static final String WIRE_TIME = "Sasim-Wire-Time-Ns";

    /** The header that names the end through which blocks went. */
    public static final String VIA = "Sasim-Via";

    private Replies() {}

    /** Sends bytes, past the converters. */
    public static void raw(HttpServletResponse response, byte[] bytes) throws IOException {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
