package io.sasim.junit;

import io.sasim.bundle.Bundle;
import io.sasim.client.SasimException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A sasim package on disk: the one that {@code sasim.home} names, or the bundled one, unpacked into the user's cache. */
record Installation(Path home) {
    private static @Nullable Installation bundled;

    static Installation of(ExtensionContext context) {
        Optional<Path> chosen = context.getConfigurationParameter("sasim.home").map(Path::of);
        if (chosen.isPresent() && !Files.isRegularFile(chosen.get().resolve("bin/sasim"))) {
            throw new ExtensionConfigurationException("sasim.home: there is no bin/sasim in " + chosen.get());
        }
        return chosen.map(Path::toAbsolutePath).map(Installation::new).orElseGet(Installation::bundled);
    }

    /** {@code sasim} with these arguments. */
    ProcessBuilder command(List<String> arguments) {
        List<String> command =
                new ArrayList<>(List.of("sh", home.resolve("bin/sasim").toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        // The Java that runs the tests is new enough, whatever is on PATH.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // These are for the developer's own server.
        builder.environment().keySet().removeAll(Set.of("SASIM_URL", "SASIM_FABRIC", "SASIM_INITIATOR", "SASIM_TOKEN"));
        return builder;
    }

    private static synchronized Installation bundled() {
        if (bundled == null) {
            try {
                bundled = new Installation(Bundle.unpack(cache()));
            } catch (IOException e) {
                throw new SasimException("cannot unpack sasim: " + e.getMessage(), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new SasimException("interrupted while unpacking sasim", e);
            }
        }
        return bundled;
    }

    private static Path cache() throws IOException {
        Path cache = variable("SASIM_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("sasim"));
        Path packages = cache.resolve("packages").toAbsolutePath();
        packages.toFile().mkdirs();
        // A CI job may run as a user with no home.
        return Files.isWritable(packages) ? packages : Files.createTempDirectory("sasim-");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
