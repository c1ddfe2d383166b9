package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;

/** One fabric on a server. Closing it deletes it. */
public record ServedFabric(Server server, String name) implements AutoCloseable {
    /** Paths are from the fabric's own, as in {@code /drives/disk-x/paths}. */
    public Http http() {
        return new Http(server.url() + "/api/v1/fabrics/" + name, Map.of());
    }

    /** {@code bin/sasim}, aimed at this fabric. */
    public Program sasim(String... arguments) {
        return aim(Program.sasim(arguments));
    }

    /** Sets SASIM_URL and SASIM_FABRIC. */
    public Program aim(Program program) {
        return program.env("SASIM_URL", server.url()).env("SASIM_FABRIC", name);
    }

    @Override
    public void close() {
        assertThat(http().delete("").status()).isBetween(200, 204);
    }
}
