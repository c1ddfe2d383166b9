package io.sasim.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a test started. It ends, with its children, when this is closed or the tests end. */
public final class Running implements AutoCloseable {
    private final String command;
    private final Process process;
    private final Path out;
    private final Path err;
    private final Duration limit;
    private final Thread atExit = new Thread(this::kill);

    Running(String command, Process process, Path out, Path err, Duration limit) {
        this.command = command;
        this.process = process;
        this.out = out;
        this.err = err;
        this.limit = limit;
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** Waits until its standard output or error holds a match. */
    public MatchResult awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        long deadline = System.nanoTime() + limit.toNanos();
        while (true) {
            boolean ended = endsWithin(Duration.ofMillis(20));
            Matcher matcher = pattern.matcher(out() + err());
            if (matcher.find()) {
                return matcher.toMatchResult();
            }
            if (ended || System.nanoTime() - deadline > 0) {
                throw failure((ended ? "ended without printing " : "has not printed ") + regex);
            }
        }
    }

    public Outcome awaitExit() {
        if (!endsWithin(limit)) {
            throw failure("has not ended after " + limit.toSeconds() + " s");
        }
        return new Outcome(command, process.exitValue(), out(), err());
    }

    /** Sends SIGTERM, and waits. */
    public Outcome stop() {
        process.destroy();
        return awaitExit();
    }

    /** Sends SIGKILL to it and its children, and waits. */
    public void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        // A class-data archive that is being made cleans up after itself, and later tests gain from it.
        children.stream().filter(child -> !makesClassData(child)).forEach(ProcessHandle::destroyForcibly);
        endsWithin(limit);
    }

    public long pid() {
        return process.pid();
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    @Override
    public void close() {
        kill();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private static boolean makesClassData(ProcessHandle child) {
        return child.info().commandLine().orElse("").contains(".list.kept");
    }

    private AssertionError failure(String what) {
        return new AssertionError("`" + command + "` " + what + ". It printed:\n" + out() + err());
    }

    private boolean endsWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
