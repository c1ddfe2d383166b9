package io.sasim.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A command line to run as a process. It sees none of the caller's SASIM variables, and a cache of the tests' own. */
public final class Program {
    private final ProcessBuilder builder;
    private Duration limit = Duration.ofMinutes(3);
    private byte[] input = new byte[0];

    private Program(List<String> command) {
        builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("SASIM_"));
        env("SASIM_CACHE", Checkout.SCRATCH.resolve("cache").toString());
        // These processes are short-lived, and the optimising compiler would take the cores from the tests.
        env("SASIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        env("PATH", Checkout.SASIM.getParent() + ":" + System.getenv("PATH"));
        // Port 1 refuses at once, so a test that names no server never reaches a developer's own on the default port.
        env("SASIM_URL", "http://127.0.0.1:1");
    }

    public static Program of(String... command) {
        return new Program(List.of(command));
    }

    /** The packaged {@code bin/sasim}. */
    public static Program sasim(String... arguments) {
        return new Program(Stream.concat(Stream.of(Checkout.SASIM.toString()), Stream.of(arguments))
                .toList());
    }

    /** A bash script, with {@code sasim} on PATH. */
    public static Program shell(String script) {
        return of("bash", "-c", script);
    }

    public Program in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Program env(String name, String value) {
        builder.environment().put(name, value);
        return this;
    }

    public Program input(String text) {
        input = text.getBytes(StandardCharsets.UTF_8);
        return this;
    }

    /** How long to wait before the program counts as hung. */
    public Program limit(Duration newLimit) {
        limit = newLimit;
        return this;
    }

    /** Runs it to its end. */
    public Outcome run() {
        try (Running running = start()) {
            return running.awaitExit();
        }
    }

    public Running start() {
        try {
            Path folder = Checkout.newFolder("process");
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            Process process = builder.redirectInput(
                            Files.write(folder.resolve("in"), input).toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            return new Running(String.join(" ", builder.command()), process, out, err, limit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
