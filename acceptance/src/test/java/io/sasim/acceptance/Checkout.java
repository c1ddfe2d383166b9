package io.sasim.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The places in the repository that tests read. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("sasim.root")).toAbsolutePath();
    /** The package as a folder, which {@code mvn package} makes before these tests run. */
    public static final Path PACKAGE = ROOT.resolve("cli/target/sasim");

    public static final Path SASIM = PACKAGE.resolve("bin/sasim");
    /** For the tests' own files; {@code mvn clean} removes it. */
    public static final Path SCRATCH = ROOT.resolve("acceptance/target/scratch");

    public static final String VERSION = System.getProperty("sasim.version");
    public static final Path ARCHIVE = ROOT.resolve("cli/target/sasim-" + VERSION + ".tar.gz");
    public static final Path CLIENTS = ROOT.resolve("clients/archive/target/sasim-clients-" + VERSION + ".tar");

    private Checkout() {}

    /** Copies a folder of the repository into another, leaving out what builds and git have made. */
    public static Path copy(String folder, Path target) {
        Program.shell("set -o pipefail; tar -c --exclude={target,.git,.cache,node_modules} . | tar -x -C \"$TARGET\"")
                .in(ROOT.resolve(folder))
                .env("TARGET", target.toString())
                .run()
                .succeeded();
        return target;
    }

    /** A new, empty folder that outlives the test, so that a failure can be looked into. */
    public static Path newFolder(String prefix) {
        try {
            return Files.createTempDirectory(Files.createDirectories(SCRATCH), prefix + "-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
