package io.sasim.bundle;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The sasim package, which this jar carries as one resource. None of the server's classes is on the class path. */
public final class Bundle {
    private static final Duration KEPT_UNUSED = Duration.ofDays(7);
    private static final Pattern OURS = Pattern.compile("\\d[\\w.-]*-\\p{XDigit}{8}|unpacking-\\d+");

    private Bundle() {}

    public static String version() {
        try (InputStream in = resource("version.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The package as a .tar.gz with one folder in it. */
    public static InputStream open() throws IOException {
        return resource("sasim-" + version() + ".tar.gz");
    }

    /** The version and a checksum, which tells one build of a version from another. */
    public static String id() {
        try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return "%s-%08x".formatted(version(), in.getChecksum().getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Unpacks the package below a folder, unless it is already there, and returns the folder that holds {@code bin/sasim}.
     * Several processes may do this at once. Other builds that were unpacked there and not asked for in a week are removed.
     */
    public static Path unpack(Path parent) throws IOException, InterruptedException {
        Path home = parent.resolve(id());
        if (Files.isDirectory(home)) {
            markUsed(home);
            return home;
        }
        removeUnused(Files.createDirectories(parent));
        Path scratch = Files.createTempDirectory(parent, "unpacking-");
        try {
            Path archive = scratch.resolve("package.tar.gz");
            try (InputStream in = open()) {
                Files.copy(in, archive);
            }
            Process tar = new ProcessBuilder("tar", "-xozf", "package.tar.gz")
                    .directory(scratch.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(tar.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (tar.waitFor() != 0) {
                throw new IOException("cannot unpack sasim in " + parent + ": " + said.strip());
            }
            markUsed(scratch.resolve("sasim-" + version()));
            // A rename, so that the folder is whole whenever it exists. It fails if another process was first.
            if (!scratch.resolve("sasim-" + version()).toFile().renameTo(home.toFile()) && !Files.isDirectory(home)) {
                throw new IOException("cannot create " + home);
            }
            return home;
        } finally {
            remove(scratch.toFile());
        }
    }

    private static void markUsed(Path home) {
        home.toFile().setLastModified(Instant.now().toEpochMilli());
    }

    private static void removeUnused(Path parent) throws IOException {
        long oldest = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
        try (Stream<Path> homes = Files.list(parent)) {
            homes.map(Path::toFile)
                    .filter(home -> OURS.matcher(home.getName()).matches() && home.lastModified() < oldest)
                    .forEach(Bundle::remove);
        }
    }

    /** As far as it can: another process may be removing the same. */
    private static void remove(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            Stream.of(inside).forEach(Bundle::remove);
        }
        file.delete();
    }

    private static InputStream resource(String name) throws IOException {
        InputStream in = Bundle.class.getResourceAsStream(name);
        if (in == null) {
            throw new IOException("sasim-bundle has no " + name + "; it is complete only after `mvn package`");
        }
        return in;
    }
}
