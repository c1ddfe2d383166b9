package io.sasim.junit;

import io.sasim.client.Fabric;
import io.sasim.client.SasimException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Saves what is needed to look into a failed test, and to run its fabric's history again. */
final class Evidence {
    private Evidence() {}

    static void save(Fabric fabric, ExtensionContext context) {
        String test = methodOf(context);
        Path reports =
                Path.of(context.getConfigurationParameter("sasim.reports").orElseGet(Evidence::defaultFolder));
        // One folder for each run of a repeated, parameterized or dynamic test.
        String name = "%s-%08x"
                .formatted(
                        test.replaceAll("[^\\w.-]", "_"), context.getUniqueId().hashCode());
        Path folder = reports.resolve(name).toAbsolutePath();
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        files.put("scenario.yaml", fabric::scenario);
        files.put("trace.jsonl", fabric.trace()::jsonLines);
        List<String> saved = new ArrayList<>();
        StringBuilder lost = new StringBuilder();
        files.forEach((file, source) -> {
            try {
                String text = source.get();
                Files.writeString(Files.createDirectories(folder).resolve(file), text);
                saved.add(file);
            } catch (IOException | SasimException e) {
                // The test's own failure is the one to report.
                lost.append("; ").append(file).append(" could not be saved: ").append(e);
            }
        });
        String found = "";
        if (!saved.isEmpty()) {
            context.publishReportEntry("sasim", folder.toString());
            found = "; its fabric's " + String.join(" and ", saved) + (saved.size() > 1 ? " are in " : " is in ")
                    + folder;
        }
        System.err.println("sasim: " + test + " failed" + found + lost);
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
