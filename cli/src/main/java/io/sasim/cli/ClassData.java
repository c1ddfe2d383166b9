package io.sasim.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Makes the class-data archive that speeds up the next start of the same command.
 *
 * <p>When {@code bin/sasim} finds no archive, it has the JVM record the classes that it loads. Only a run that did its work
 * has a record worth keeping, and only the command knows when that is. Nothing depends on the archive, so failures are silent.
 */
public final class ClassData {
    private static final @Nullable String RECORD = System.getProperty("sasim.classList");
    private static final AtomicBoolean KEPT = new AtomicBoolean();

    private ClassData() {}

    /** Archives the classes loaded so far. A command that runs until it is stopped calls this once it is ready. */
    public static void keep() {
        if (RECORD == null || KEPT.getAndSet(true)) {
            return;
        }
        try {
            // The JVM may be in the middle of a line.
            String loaded = Files.readString(Path.of(RECORD), StandardCharsets.ISO_8859_1);
            Path list = Path.of(RECORD + ".kept");
            Files.writeString(list, loaded.substring(0, loaded.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
            Process making = new ProcessBuilder(
                            "sh",
                            System.getProperty("sasim.home") + "/lib/make-class-data",
                            System.getProperty("java.home") + "/bin/java",
                            list.toString(),
                            System.getProperty("sasim.classArchive"),
                            System.getProperty("java.class.path"))
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
            if ("wait".equals(System.getenv("SASIM_CLASS_DATA"))) {
                making.waitFor();
            }
        } catch (IOException e) {
            // A full or read-only cache: the next start is as slow as this one.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static void discardRecordAtExit() {
        if (RECORD != null) {
            Path.of(RECORD).toFile().deleteOnExit();
        }
    }
}
