package io.sasim.acceptance.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.MavenHome;
import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples for the clients, run as their readers would run them. */
class ExamplesTest {
    private static final String PYTHONS_OUTPUT = "disk-x is up on exp-i:8 after 120 ms\nits data is intact\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"-Djunit.version=6.1.3", "-Pspring-boot"})
    void theJavaProjectPassesOnJunit6AndOnJunit5WithSpringBoot3(String option) throws IOException {
        Outcome build = ExampleProject.copyOf("java", folder)
                .mavenTest(option, "-Dtest=PathKeeperTest")
                .run()
                .succeeded();

        assertThat(build.out()).contains("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0");
    }

    /**
     * With no engine it still builds, which fetches what a run with an engine but no network needs. Spring Boot 3.5 brings
     * Testcontainers 1.
     */
    @ParameterizedTest
    @CsvSource({"-P!spring-boot, 'ContainerTest,FiveServicesTest', 2", "-Pspring-boot, ContainerTest, 1"})
    @Tag("docker")
    void theJavaProjectPassesWithContainers(String profile, String tests, int count) throws IOException {
        Outcome build = ExampleProject.copyOf("java", folder)
                .mavenTest(profile, "-Dtest=" + tests, "-Dcompose.file=" + Checkout.ROOT.resolve("docker-compose.yml"))
                .env("SASIM_BUILD_IMAGE", System.getenv().getOrDefault("SASIM_BUILD_IMAGE", ""))
                .env("SASIM_RUNTIME_IMAGE", System.getenv().getOrDefault("SASIM_RUNTIME_IMAGE", ""))
                .env("SASIM_IMAGE", "sasim:test")
                .env("SASIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
                .run()
                .succeeded();

        assumeTrue(System.getenv("DOCKER_HOST") != null, "needs Docker: run scripts/test-containers");
        assertThat(build.out()).contains("Tests run: " + count + ", Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void aGeneratedClientFailsADriveOver() throws IOException {
        Outcome build = ExampleProject.copyOf("openapi-client", folder)
                .mavenTest("-Dcontract=" + Checkout.ROOT.resolve("openapi/openapi.yaml"))
                .env("SASIM_URL", Server.shared().url())
                .run()
                .succeeded();

        assertThat(build.out()).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void theCiJobRunsThePythonExample() throws IOException {
        Outcome job = CiJob.of("github-actions.yml", folder)
                .in(Checkout.ROOT)
                .env("SASIM_ARCHIVE", Checkout.ARCHIVE.toUri().toString())
                .run();

        assertThat(job.succeeded().out()).isEqualTo(PYTHONS_OUTPUT);
    }

    @Test
    void theCiJobForJunitInstallsTheClientsAndRunsTheJavaProject() throws IOException {
        try (MavenHome home = MavenHome.in(folder.resolve("home"))) {
            Outcome job = home.aim(CiJob.of("github-actions-junit.yml", folder))
                    .in(Checkout.copy("examples/java", Files.createDirectory(folder.resolve("project"))))
                    .env("HOME", home.folder().toString())
                    .env("SASIM_CLIENTS", Checkout.CLIENTS.toUri().toString())
                    .run();

            assertThat(job.succeeded().out())
                    .containsPattern("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0.*PathKeeperTest");
            for (String client : List.of("sasim-client", "sasim-junit", "sasim-testcontainers")) {
                String stem = "io/sasim/%s/%s/%1$s-%2$s".formatted(client, Checkout.VERSION);
                assertThat(home.repository().resolve(stem + "-sources.jar")).isNotEmptyFile();
                assertThat(home.repository().resolve(stem + "-javadoc.jar")).isNotEmptyFile();
            }
        }
    }
}
