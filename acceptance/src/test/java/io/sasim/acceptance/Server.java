package io.sasim.acceptance;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A {@code sasim serve} process on a free port. */
public final class Server implements AutoCloseable {
    private static Server shared;

    private final Running process;
    private final String url;

    private Server(Running process) {
        this.process = process;
        this.url = process.awaitOutput("ready at (http://\\S+)\\s").group(1);
    }

    /** One server for the whole run. Leave its {@code dual-path} as it is: take a fabric of your own. Never close it. */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** A server of the test's own, with these arguments after {@code serve --port 0}. */
    public static Server start(String... arguments) {
        return start(Program.sasim(Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(arguments))
                .toArray(String[]::new)));
    }

    /** Starts any program that prints the ready line of {@code sasim serve}. */
    public static Server start(Program program) {
        Running process = program.start();
        try {
            return new Server(process);
        } catch (AssertionError e) {
            process.close();
            throw e;
        }
    }

    public String url() {
        return url;
    }

    public Running process() {
        return process;
    }

    /** Paths are from the server's root. */
    public Http http() {
        return new Http(url, Map.of());
    }

    public ServedFabric fabric(String name) {
        return new ServedFabric(this, name);
    }

    public ServedFabric newFabricFromPreset(String preset) {
        return created(http().post("/api/v1/fabrics?preset=" + preset));
    }

    /** A fabric from a topology or scenario in YAML, under a name that no other test has. */
    public ServedFabric newFabric(String document) {
        byte[] body = document.getBytes(StandardCharsets.UTF_8);
        return created(http().send("POST", "/api/v1/fabrics?name=test-" + UUID.randomUUID(), "application/yaml", body));
    }

    private ServedFabric created(Http.Response response) {
        return fabric(response.expect(201).json().get("name").asString());
    }

    @Override
    public void close() {
        process.close();
    }
}
