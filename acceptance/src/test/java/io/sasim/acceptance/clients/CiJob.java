package io.sasim.acceptance.clients;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the steps of a job in examples/ci as a runner does, passing on GITHUB_PATH and GITHUB_ENV. */
final class CiJob {
    private CiJob() {}

    static Program of(String file, Path temporary) throws IOException {
        Object workflow = new Yaml()
                .load(Files.readString(Checkout.ROOT.resolve("examples/ci").resolve(file)));
        StringBuilder script = new StringBuilder("""
                set -e -o pipefail -a
                trap 'jobs -p | xargs -r kill' EXIT
                GITHUB_PATH=$RUNNER_TEMP/path GITHUB_ENV=$RUNNER_TEMP/env
                touch "$GITHUB_PATH" "$GITHUB_ENV"
                """);
        for (JsonNode run : new JsonMapper()
                .<JsonNode>valueToTree(((Map<?, ?>) workflow).get("jobs"))
                .findValues("run")) {
            script.append(run.asString()).append("\n. \"$GITHUB_ENV\"; PATH=$(paste -sd: \"$GITHUB_PATH\"):$PATH\n");
        }
        return Program.shell(script.toString())
                .env("RUNNER_TEMP", temporary.toString())
                .env("SASIM_CLASS_DATA", "off");
    }
}
