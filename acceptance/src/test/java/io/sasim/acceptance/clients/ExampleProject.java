package io.sasim.acceptance.clients;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of one of the Maven projects in examples/, built outside the reactor against installed artifacts. */
record ExampleProject(Path folder) {
    private static final Map<String, String> MODULES = Map.of(
            "sasim-parent", ".",
            "sasim-client", "clients/java",
            "sasim-bundle", "clients/bundle",
            "sasim-junit", "clients/junit",
            "sasim-testcontainers", "clients/testcontainers");

    private static Path repository;

    static ExampleProject copyOf(String name, Path folder) {
        return new ExampleProject(Checkout.copy("examples/" + name, folder));
    }

    Program mavenTest(String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("mvn", "-B", "--no-transfer-progress", "-Dmaven.repo.local=" + repository(), "test"));
        command.addAll(List.of(options));
        return Program.of(command.toArray(String[]::new))
                .in(folder)
                .env(
                        "MAVEN_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
                                + System.getenv().getOrDefault("MAVEN_OPTS", ""))
                .limit(Duration.ofMinutes(15));
    }

    /** A local repository with this build's client artifacts. All other groups are links to the user's own, which gets none of ours. */
    private static synchronized Path repository() throws IOException {
        if (repository == null) {
            Path shared = Path.of(System.getProperty("sasim.localRepository"));
            // It outlasts this run, so that what was fetched into it is there for a run with no network.
            Path own = Files.createDirectories(Checkout.SCRATCH.resolve("repository"));
            linkAllBut("io", shared, own);
            linkAllBut("sasim", shared.resolve("io"), Files.createDirectories(own.resolve("io")));
            for (Map.Entry<String, String> module : MODULES.entrySet()) {
                install(module.getKey(), Checkout.ROOT.resolve(module.getValue()), own);
            }
            repository = own;
        }
        return repository;
    }

    private static void linkAllBut(String name, Path from, Path into) throws IOException {
        try (Stream<Path> groups = Files.list(from)) {
            for (Path group : groups.filter(each -> !each.endsWith(name)).toList()) {
                Path link = into.resolve(group.getFileName());
                if (!Files.exists(link)) {
                    Files.createSymbolicLink(link, group);
                }
            }
        }
    }

    private static void install(String artifact, Path module, Path into) throws IOException {
        Path folder = Files.createDirectories(
                into.resolve("io/sasim").resolve(artifact).resolve(Checkout.VERSION));
        String stem = artifact + "-" + Checkout.VERSION;
        Files.copy(module.resolve("pom.xml"), folder.resolve(stem + ".pom"), REPLACE_EXISTING);
        if (!artifact.equals("sasim-parent")) {
            Files.copy(module.resolve("target/" + stem + ".jar"), folder.resolve(stem + ".jar"), REPLACE_EXISTING);
        }
    }
}
