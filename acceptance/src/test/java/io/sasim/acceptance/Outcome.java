package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;

/** What a program that has ended left behind. */
public record Outcome(String command, int status, String out, String err) {
    /** Fails the test, showing all the output, unless the status is this one. */
    public Outcome exited(int expected) {
        assertThat(status)
                .as("status of `%s`, which printed:%n%s%s", command, out, err)
                .isEqualTo(expected);
        return this;
    }

    public Outcome succeeded() {
        return exited(0);
    }

    public JsonNode json() {
        return Http.JSON.readTree(out);
    }
}
