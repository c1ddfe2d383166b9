package io.sasim.acceptance.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Server;
import org.junit.jupiter.api.Test;

/** Runs {@code clients/linux/test/exercise.c}. The library is built as the project builds it, with warnings as errors. */
class LibraryTest {
    private static Outcome exercise(String flags, String runtime) {
        try (Workstation user = Workstation.withPreset(Server.shared().url(), "dual-path")) {
            return user.shell("""
                            CC=gcc ~/linux/build library.so $FLAGS
                            gcc -D_GNU_SOURCE -Wall -Wextra -Werror -pthread $FLAGS -o exercise ~/linux/test/exercise.c
                            LD_PRELOAD="%s $PWD/library.so" ./exercise
                            """.formatted(runtime)).env("FLAGS", flags).run().succeeded();
        }
    }

    @Test
    void underAddressSanitizer() {
        Outcome outcome = exercise(
                "-g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all", "$(gcc -print-file-name=libasan.so)");

        assertThat(outcome.out()).contains("in_threads_then_children\n").endsWith("fail_over\n");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void asItShips() {
        assertThat(exercise("-O2", "").out()).endsWith("forks_among_threads\nfail_over\n");
    }
}
