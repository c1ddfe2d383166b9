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
        builder.environment().putAll(Cache.OF_USER.environment());
        // These are for the developer's own server.
        builder.environment().keySet().removeAll(Set.of("SASIM_URL", "SASIM_FABRIC", "SASIM_INITIATOR", "SASIM_TOKEN"));
        return builder;
    }

    private static synchronized Installation bundled() {
        if (bundled == null) {
            try {
                bundled = new Installation(Bundle.unpack(Cache.OF_USER.packages()));
            } catch (IOException e) {
                throw new SasimException("cannot unpack sasim: " + e.getMessage(), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new SasimException("interrupted while unpacking sasim", e);
            }
        }
        return bundled;
    }
}
