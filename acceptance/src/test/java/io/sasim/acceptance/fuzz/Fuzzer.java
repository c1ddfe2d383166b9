package io.sasim.acceptance.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What {@code scripts/fuzz} runs. The system property {@code sasim.fuzz} names the target. */
public final class Fuzzer {
    private static final Target TARGET =
            Target.valueOf(System.getProperty("sasim.fuzz").toUpperCase(Locale.ROOT));

    private Fuzzer() {}

    /** Writes the target's seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> seeds = TARGET.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    /** Jazzer calls this first. It loads the classes, so that instrumenting them is not taken for a hang. */
    public static void fuzzerInitialize() throws IOException {
        TARGET.seeds().forEach(TARGET::consume);
    }

    /** Jazzer calls this for each input. */
    public static void fuzzerTestOneInput(byte[] input) {
        TARGET.consume(input);
    }
}
