package io.sasim.junit;

import io.sasim.client.Fabric;
import io.sasim.client.SasimException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Saves what is needed to look into a failed test, and to run its fabric's history again. */
final class Evidence {
    private Evidence() {}

    static void save(Fabric fabric, ExtensionContext context) {
        String test = methodOf(context);
        Path reports =
                Path.of(context.getConfigurationParameter("sasim.reports").orElseGet(Evidence::defaultFolder));
        String outcome;
        try {
            // One folder for each run of a repeated, parameterized or dynamic test.
            String name = "%s-%08x"
                    .formatted(
                            test.replaceAll("[^\\w.-]", "_"),
                            context.getUniqueId().hashCode());
            Path folder = Files.createDirectories(reports.resolve(name)).toAbsolutePath();
            Files.writeString(folder.resolve("trace.jsonl"), fabric.trace().jsonLines());
            Files.writeString(folder.resolve("scenario.yaml"), fabric.scenario());
            context.publishReportEntry("sasim", folder.toString());
            outcome = "its fabric's scenario.yaml and trace.jsonl are in " + folder;
        } catch (IOException | SasimException e) {
            // The test's own failure is the one to report.
            outcome = "its fabric's history could not be saved: " + e;
        }
        System.err.println("sasim: " + test + " failed; " + outcome);
    }

    /** A dynamic test has no method but its factory's. */
    private static String methodOf(ExtensionContext context) {
        return context.getTestMethod()
                .map(method -> context.getRequiredTestClass().getSimpleName() + "." + method.getName())
                .orElseGet(() -> methodOf(context.getParent().orElseThrow()));
    }

    private static String defaultFolder() {
        boolean gradle = Files.isDirectory(Path.of("build")) && !Files.isDirectory(Path.of("target"));
        return gradle ? "build/sasim" : "target/sasim";
    }
}
