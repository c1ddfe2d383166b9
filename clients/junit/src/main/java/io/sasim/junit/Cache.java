package io.sasim.junit;

import io.sasim.client.SasimException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** sasim's cache, or one that lasts as long as this JVM where that cannot be written, as for a CI user with no home. */
final class Cache {
    static final Cache OF_USER = new Cache(variable("SASIM_CACHE")
            .orElseGet(() -> variable("XDG_CACHE_HOME")
                    .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                    .resolve("sasim")));

    private final Path wanted;
    private @Nullable Path folder;

    Cache(Path wanted) {
        this.wanted = wanted.toAbsolutePath();
    }

    Path packages() {
        return folder().resolve("packages");
    }

    /** The variables that have the {@code sasim} command use it too. Class data would not repay its making in one run. */
    Map<String, String> environment() {
        return folder().equals(wanted)
                ? Map.of("SASIM_CACHE", wanted.toString())
                : Map.of("SASIM_CACHE", folder().toString(), "SASIM_CLASS_DATA", "off");
    }

    private synchronized Path folder() {
        if (folder == null) {
            Path packages = wanted.resolve("packages");
            packages.toFile().mkdirs();
            folder = Files.isDirectory(packages) && Files.isWritable(packages) ? wanted : temporary();
        }
        return folder;
    }

    private Path temporary() {
        try {
            Path made = Files.createTempDirectory("sasim-");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(made)));
            return made;
        } catch (IOException e) {
            throw new SasimException("cannot write to " + wanted + " or a temporary folder; set SASIM_CACHE", e);
        }
    }

    private static void remove(Path made) {
        try (Stream<Path> files = Files.walk(made)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            System.err.println("sasim: could not remove " + made);
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
