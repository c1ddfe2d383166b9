package io.sasim.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sasim.protocol.DeviceType;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.smp.Discover;
import io.sasim.topology.capture.CaptureFile;
import io.sasim.topology.capture.Captures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An imported fabric, once it is powered on, answers DISCOVER as the hardware did. */
class ImportedFabricTest {
    private static final Pattern RUN = Pattern.compile("(?m)^.*smp_discover.*\\n");

    private static final String TWO_SIDES = """
            # smp_discover /dev/bsg/expander-1:0
            phy 0:T:attached:[500605b000000a00:01 i(SSP+STP+SMP)] 12 Gbps
            phy 1:T:attached:[500605b000000a00:00 i(SSP+STP+SMP)] 6 Gbps
            phy 2:T:disabled
            phy 4:T:attached:[50000000000003ff:02 exp i(SMP) t(SMP)] 3 Gbps
            phy 6:D:port selector
            phy 7:D:port selector
            phy 8:D:attached:[50000000000001f8:00 t(PORT_SEL+SATA)] 1.5 Gbps
            phy 9:T:attached:[5000c50000000012:01 t(SSP)] 12 Gbps
            phy 12:D:attached:[50000000000001fd:00 V i(SMP) t(SSP)] 6 Gbps
            # smp_discover /dev/bsg/expander-1:1
            phy 0:S:attached:[500605b000000a00:04 i(SSP+STP+SMP)] 12 Gbps
            phy 7:D:attached:[50000000000002f7:00 t(PORT_SEL+SATA)] 6 Gbps
            phy 8:D:port selector
            phy 9:T:attached:[5000c50000000011:00 t(SSP)] 3 Gbps
            # smp_discover /dev/bsg/expander-1:2
            phy 2:S:attached:[50000000000001ff:04 exp i(SMP) t(SMP)] 3 Gbps
            phy 3:T:spinup hold
            """;

    @Test
    void selectorsCascadesAndSlowLanes() {
        assertShownAgain(TWO_SIDES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01-two-hosts.txt", "02-sas3-capabilities.txt", "03-full-shelf.txt"})
    void realShelves(String name) throws IOException {
        Path capture = Path.of(System.getProperty("sasim.root"), "..", "shared", "captures", name);
        assumeTrue(Files.exists(capture), "no capture at " + capture);

        assertShownAgain(Files.readString(capture));
    }

    private static void assertShownAgain(String capture) {
        Rig rig =
                Rig.of(Captures.toYaml(List.of(new CaptureFile("capture", capture.getBytes(StandardCharsets.UTF_8)))));
        String[] tables = RUN.split(capture);
        assertThat(tables).hasSizeGreaterThan(1);
        for (int expander = 1; expander < tables.length; expander++) {
            for (String line : tables[expander].lines().toList()) {
                // An enclosure device's own protocols are the vendor's choice.
                String captured = line.replace(" ", "")
                        .replace(":U:", ":T:")
                        .replaceAll("Gbp.*", "")
                        .replaceAll("V[^]]*", "V");
                int phy = Integer.parseInt(captured.substring("phy".length(), captured.indexOf(':')));
                assertThat(summary(rig.discover("exp" + expander, phy))).isEqualTo(captured);
            }
        }
    }

    /** The line that smp_discover prints, without its spaces and its unit. */
    private static String summary(Discover phy) {
        String start = "phy" + phy.phy() + ":" + phy.routingAttribute().name().charAt(0) + ":";
        Optional<LinkRate> rate = phy.negotiatedRate().linkRate();
        if (rate.isEmpty()) {
            return start
                    + Map.of(1, "disabled", 3, "spinuphold", 4, "portselector")
                            .get(phy.negotiatedRate().code());
        }
        String protocols = (phy.attachedDeviceType() == DeviceType.EXPANDER ? "exp" : "")
                + names(
                        "i",
                        "SSP STP SMP",
                        phy.attachedSspInitiator(),
                        phy.attachedStpInitiator(),
                        phy.attachedSmpInitiator())
                + names(
                        "t",
                        "PORT_SEL SSP SMP SATA",
                        phy.attachedSataPortSelector(),
                        phy.attachedSspTarget(),
                        phy.attachedSmpTarget(),
                        phy.attachedSataDevice());
        return "%sattached:[%016x:%02d%s]%s"
                .formatted(
                        start,
                        phy.attachedSasAddress().value(),
                        phy.attachedPhyIdentifier(),
                        phy.virtualPhy() ? "V" : protocols,
                        rate.get().toString().replace("G", ""));
    }

    private static String names(String role, String names, boolean... present) {
        StringJoiner list = new StringJoiner("+", role + "(", ")").setEmptyValue("");
        IntStream.range(0, present.length).filter(i -> present[i]).forEach(i -> list.add(names.split(" ")[i]));
        return list.toString();
    }
}
