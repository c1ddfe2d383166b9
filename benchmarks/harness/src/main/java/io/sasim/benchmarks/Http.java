package io.sasim.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One kept-alive HTTP/1.1 connection. A general client would add its own time, which is as long as an empty request, to
 * both sides of every ratio.
 */
final class Http implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;

    /** {@code tookNs} runs from the first byte sent to the last byte read. */
    record Reply(byte[] body, double tookNs) {
        JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }
    }

    private final URI url;
    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private byte[] body = new byte[1 << 16];
    private int size;

    Http(String url) throws IOException {
        this.url = URI.create(url);
        socket = new Socket(this.url.getHost(), this.url.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MILLIS);
        in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
        out = new BufferedOutputStream(socket.getOutputStream());
    }

    String url() {
        return url.toString();
    }

    Reply get(String path) throws IOException {
        return send("GET", path, new byte[0], 200);
    }

    Reply post(String path, String json) throws IOException {
        return send("POST", path, json.getBytes(StandardCharsets.UTF_8), 200);
    }

    Reply send(String method, String path, byte[] content, int expectedStatus) throws IOException {
        byte[] head = (method + " " + path + " HTTP/1.1\r\nHost: " + url.getAuthority() + "\r\n"
                        + (method.startsWith("P") ? "Content-Length: " + content.length + "\r\n" : "") + "\r\n")
                .getBytes(StandardCharsets.US_ASCII);
        long start = System.nanoTime();
        out.write(head);
        out.write(content);
        out.flush();
        String statusLine = line();
        readMessage();
        long took = System.nanoTime() - start;
        if (!statusLine.startsWith("HTTP/1.1 " + expectedStatus)) {
            throw new Failure(
                    method + " " + path + " gave " + statusLine + new String(body, 0, size, StandardCharsets.UTF_8));
        }
        return new Reply(Arrays.copyOf(body, size), (double) took);
    }

    private void readMessage() throws IOException {
        int length = 0;
        boolean chunked = false;
        for (String header = line(); !header.isEmpty(); header = line()) {
            chunked |= header.equals("Transfer-Encoding: chunked");
            if (header.startsWith("Content-Length: ")) {
                length = Integer.parseInt(header.substring("Content-Length: ".length()));
            }
        }
        size = 0;
        read(length);
        while (chunked) {
            int chunk = Integer.parseInt(line(), 16);
            read(chunk);
            line();
            chunked = chunk > 0;
        }
    }

    private void read(int count) throws IOException {
        if (size + count > body.length) {
            body = Arrays.copyOf(body, 2 * (size + count));
        }
        if (in.readNBytes(body, size, count) < count) {
            throw new EOFException(url + " closed the connection");
        }
        size += count;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder(64);
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException(url + " closed the connection");
            } else if (next != '\r') {
                line.append((char) next);
            }
        }
        return line.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
