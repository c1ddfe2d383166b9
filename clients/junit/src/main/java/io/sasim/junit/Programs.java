package io.sasim.junit;

import io.sasim.client.Fabric;
import java.util.List;
import java.util.stream.Stream;

/** Prepares processes that are aimed at one test's fabric. */
public final class Programs {
    private final Installation installation;
    private final Fabric fabric;

    Programs(Installation installation, Fabric fabric) {
        this.installation = installation;
        this.fabric = fabric;
    }

    /** The same, on another of the fabric's hosts. */
    public Programs as(String initiator) {
        return new Programs(installation, fabric.as(initiator));
    }

    /** An unmodified Linux program, which finds the fabric in {@code /dev} and sysfs, as under {@code sasim exec}. */
    public ProcessBuilder exec(String... command) {
        return sasim(Stream.concat(Stream.of("exec", "--"), Stream.of(command)).toArray(String[]::new));
    }

    /** The {@code sasim} command with these arguments. */
    public ProcessBuilder sasim(String... arguments) {
        ProcessBuilder builder = installation.command(List.of(arguments));
        builder.environment().putAll(fabric.environment());
        return builder;
    }
}
