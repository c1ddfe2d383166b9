package io.sasim.acceptance.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Program;
import io.sasim.acceptance.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output of real expanders, imported, and read back by the same tool. The captures are not part of the repository. */
class CapturesTest {
    private static final Path CAPTURES = Checkout.ROOT.resolve("../shared/captures");
    private static final Pattern PHY =
            Pattern.compile("phy *(\\d+):\\w:attached:\\[(\\w{16}):(\\d+) +([^]]*)] +([\\d.]+) G");

    private static String readBack(String capture, String options) {
        assumeTrue(Files.isDirectory(CAPTURES), "no captures at " + CAPTURES);
        String topology = Program.sasim("import", CAPTURES.resolve(capture).toString())
                .run()
                .succeeded()
                .out();
        try (Workstation user = Workstation.withTopology(Server.shared().url(), topology)) {
            return user.exec("smp_discover " + options + " /dev/bsg/expander-0:0");
        }
    }

    /** An enclosure device is also an initiator on these expanders, and sasim's is a target alone. */
    private static List<String> phys(String summary) {
        return PHY.matcher(summary)
                .results()
                .map(phy -> String.join(
                        " ",
                        phy.group(1),
                        phy.group(2),
                        phy.group(3),
                        phy.group(4).replaceAll("V i\\(\\S+ ", "V "),
                        phy.group(5)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"01-two-hosts.txt, 11", "02-sas3-capabilities.txt, 11", "03-full-shelf.txt, 29"})
    void aSummaryComesBack(String capture, int attached) throws IOException {
        List<String> shown = phys(readBack(capture, ""));

        assertThat(shown).hasSize(attached).isEqualTo(phys(Files.readString(CAPTURES.resolve(capture))));
    }

    @Test
    void aCascadedShelfThatTheToolDescribesIsImportedWhole() {
        String url = Server.shared().url();
        String everyExpander = "for e in /dev/bsg/expander-0:{0..5}; do echo $e; smp_discover $e; done";
        try (Workstation original = Workstation.withPreset(url, "shelf-90")) {
            String capture = original.exec(everyExpander);
            String topology = Program.shell("printf %s \"$CAPTURE\" | sasim import -")
                    .env("CAPTURE", capture)
                    .run()
                    .succeeded()
                    .out();

            try (Workstation copy = Workstation.withTopology(url, topology)) {
                assertThat(copy.exec(everyExpander)).isEqualTo(capture);
            }
        }
    }

    @Test
    void oneLongReportComesBack() throws IOException {
        String shown = readBack("05-one-phy-long.txt", "-p 7");
        List<String> captured = Files.readAllLines(CAPTURES.resolve("05-one-phy-long.txt")).stream()
                .map(line -> line.strip().replace("enabled;", "enabled,"))
                .filter(
                        line -> line.matches(
                                "(.*SAS address|negotiated.*|attached (target|initiator|phy identifier)|routing attribute): .*"))
                .toList();

        assertThat(captured).hasSizeGreaterThan(6);
        assertThat(shown.lines().map(String::strip)).containsAll(captured);
    }
}
