package io.sasim.acceptance.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Program;
import io.sasim.acceptance.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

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

    /** With no engine it still builds, which fetches what a run with an engine but no network needs. */
    @Test
    @Tag("docker")
    void theJavaProjectPassesWithContainers() throws IOException {
        Outcome build = ExampleProject.copyOf("java", folder)
                .mavenTest(
                        "-Dtest=ContainerTest,FiveServicesTest",
                        "-Dcompose.file=" + Checkout.ROOT.resolve("docker-compose.yml"))
                .env("SASIM_BUILD_IMAGE", System.getenv().getOrDefault("SASIM_BUILD_IMAGE", ""))
                .env("SASIM_RUNTIME_IMAGE", System.getenv().getOrDefault("SASIM_RUNTIME_IMAGE", ""))
                .env("SASIM_IMAGE", "sasim:test")
                .env("SASIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
                .run()
                .succeeded();

        assumeTrue(System.getenv("DOCKER_HOST") != null, "needs Docker: run scripts/test-containers");
        assertThat(build.out()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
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

    /** Runs the job's steps as a runner does, passing on GITHUB_PATH and GITHUB_ENV. Its last step is the Python example. */
    @Test
    void theCiJobRunsThePythonExample() throws IOException {
        Object workflow = new Yaml().load(Files.readString(Checkout.ROOT.resolve("examples/ci/github-actions.yml")));
        StringBuilder script = new StringBuilder("""
                set -e -o pipefail -a
                trap 'kill $(jobs -p)' EXIT
                GITHUB_PATH=$RUNNER_TEMP/path GITHUB_ENV=$RUNNER_TEMP/env
                touch "$GITHUB_PATH" "$GITHUB_ENV"
                """);
        for (JsonNode run : new JsonMapper()
                .<JsonNode>valueToTree(((Map<?, ?>) workflow).get("jobs"))
                .findValues("run")) {
            script.append(run.asString()).append("\n. \"$GITHUB_ENV\"; PATH=$(paste -sd: \"$GITHUB_PATH\"):$PATH\n");
        }

        Outcome job = Program.shell(script.toString())
                .in(Checkout.ROOT)
                .env("RUNNER_TEMP", folder.toString())
                .env("SASIM_ARCHIVE", Checkout.ARCHIVE.toUri().toString())
                .env("SASIM_CLASS_DATA", "off")
                .run();

        assertThat(job.succeeded().out()).isEqualTo(PYTHONS_OUTPUT);
    }
}
