package io.sasim.topology.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sasim.simulation.spec.ExpanderSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports the examples on the smp_utils web page, which are kept beside the repository and not in it. */
class RealCapturesTest {
    private static final Path FOLDER = Path.of(System.getProperty("sasim.root"), "..", "shared", "captures");
    private static final Pattern PHY =
            Pattern.compile("phy *(\\d+):.:attached:\\[(\\w{16}):(\\d+)([^]]*)] +([\\d.]+) G");

    private static String read(String name) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "no captures at " + FOLDER);
        return Files.readString(FOLDER.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({"01-two-hosts.txt,11", "02-sas3-capabilities.txt,11", "03-full-shelf.txt,29"})
    void everyPhyIsBuiltAsCaptured(String name, int phys) throws IOException {
        String capture = read(name);
        Imported imported = Imported.from(capture);

        assertThat(imported.topology().warnings()).isEmpty();
        assertThat(PHY.matcher(capture).results()).hasSize(phys).allSatisfy(line -> {
            String what = line.group(4);
            String kind = what.contains("V")
                    ? "enclosure"
                    : what.contains("i(") ? "host" : what.contains("SATA") ? "sata" : "sas";
            assertThat(imported.shows("exp1", Integer.parseInt(line.group(1))))
                    .isEqualTo("0x%s:%d %s %sG", line.group(2), Integer.parseInt(line.group(3)), kind, line.group(5));
        });
    }

    @Test
    void theReportsOfTwoExpandersAreSortedOut() throws IOException {
        Imported imported = Imported.from(
                read("01-two-hosts.txt"),
                read("03-full-shelf.txt"),
                read("04-full-shelf-general.txt"),
                read("05-one-phy-long.txt"),
                read("06-manufacturer-general.txt"),
                read("07-phy-sata.txt"));

        assertThat(imported.topology().devices(ExpanderSpec.class))
                .extracting(e -> e.sasAddress().toString(), ExpanderSpec::ports, ExpanderSpec::product)
                .containsExactly(
                        tuple("0x5001517e85c3efff", 26, "RES2SV240"),
                        tuple("0x500304800115c47f", 38, "Virtual Expander"));
    }
}
