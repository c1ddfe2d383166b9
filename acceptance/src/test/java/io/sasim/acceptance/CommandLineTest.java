package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What every command shares: help, version, and how a mistake is reported. */
class CommandLineTest {
    @Test
    void versionIsTheBuilds() {
        assertThat(Program.sasim("--version").run().succeeded().out()).matches("sasim \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void helpHasExamplesAndExitStatuses() {
        assertThat(Program.sasim("--help").run().succeeded().out()).contains("Commands:", "Exit status:", "Examples:");
    }

    @Test
    void aMisspeltCommandIsAUsageErrorOnOneLine() {
        Outcome outcome = Program.sasim("completon").run().exited(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains("Unknown command: 'completon'; did you mean 'completion'?");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatIsLostIsAnErrorUnlessItsReaderHasHadEnough() {
        assertThat(Program.shell("sasim presets cascade >/dev/full")
                        .run()
                        .exited(1)
                        .err())
                .hasLineCount(1)
                .startsWith("sasim: cannot write the output: ");
        assertThat(Program.shell("set -o pipefail; sasim validate shelf-90 | true")
                        .run()
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void bashCompletesACommand() {
        String script = "source <(sasim completion); COMP_LINE='sasim compl' COMP_WORDS=(sasim compl) COMP_CWORD=1;"
                + " _complete_sasim; echo \"${COMPREPLY[@]}\"";
        assertThat(Program.shell(script).run().succeeded().out()).isEqualTo("completion\n");
    }
}
