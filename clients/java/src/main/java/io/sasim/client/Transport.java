package io.sasim.client;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HTTP to one server. It uses HttpURLConnection because java.net.http takes longer to load than a command takes to run. */
record Transport(URI url, @Nullable String token, Duration timeout) {
    private static final int CONNECT_TIMEOUT_MS = 10_000;

    /** A reply that does not end. */
    record OpenStream(HttpURLConnection connection, BufferedReader lines) {}

    Reply send(String method, String target, @Nullable String contentType, byte @Nullable [] body) {
        try {
            HttpURLConnection connection = open(method, target, "*/*");
            if (body != null) {
                connection.setRequestProperty("Content-Type", contentType);
                write(connection, body);
            }
            try (InputStream in = answer(connection)) {
                return new Reply(in.readAllBytes());
            }
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    OpenStream stream(String target) {
        try {
            HttpURLConnection connection = open("GET", target, "text/event-stream");
            return new OpenStream(
                    connection, new BufferedReader(new InputStreamReader(answer(connection), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return url.toString();
    }

    private HttpURLConnection open(String method, String target, String accept) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + target).toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(CONNECT_TIMEOUT_MS);
        connection.setReadTimeout((int) Math.min(timeout.toMillis(), Integer.MAX_VALUE));
        connection.setRequestProperty("Accept", accept);
        if (token != null) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        return connection;
    }

    private static void write(HttpURLConnection connection, byte[] body) throws IOException {
        // In any other mode the JDK sends a POST again when its reply is lost, and the command would be applied twice.
        connection.setFixedLengthStreamingMode(body.length);
        connection.setDoOutput(true);
        OutputStream out = connection.getOutputStream();
        try (out) {
            out.write(body);
        } catch (IOException e) {
            // A server that refuses a body for its size may stop reading it, and still say why.
            if (connection.getResponseCode() < HttpURLConnection.HTTP_BAD_REQUEST) {
                throw e;
            }
        }
    }

    private InputStream answer(HttpURLConnection connection) throws IOException {
        int status;
        try {
            status = connection.getResponseCode();
        } catch (HttpRetryException e) {
            status = e.responseCode();
        }
        if (status / 100 == 2) {
            return connection.getInputStream();
        }
        try (InputStream in = connection.getErrorStream()) {
            throw problem(status, in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private ProblemException problem(int status, String body) {
        Map<String, Object> members;
        try {
            members = Json.parse(body);
        } catch (SasimException notJson) {
            members = Map.of();
        }
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            // The JDK drops the body of a 401 to a POST, so this does not rely on it.
            String detail = url + (token == null ? " needs a token" : " does not accept this token");
            return new ProblemException(status, detail, members.isEmpty() ? Map.of("code", "UNAUTHORIZED") : members);
        }
        String detail = members.get("detail") instanceof String text
                ? text
                : url + " answered with status " + status + " and no reason; is it a sasim server?";
        return new ProblemException(status, detail, members);
    }

    private ServerUnreachableException unreachable(IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof UnknownHostException) {
            reason = "unknown host";
        } else if (cause instanceof SocketTimeoutException) {
            reason = "timed out";
        } else if (cause instanceof ConnectException) {
            reason = "nothing listens there";
        }
        return new ServerUnreachableException("no answer from " + url + ": " + reason, cause);
    }
}
