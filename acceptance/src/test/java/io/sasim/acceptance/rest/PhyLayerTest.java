package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.activeEnd;
import static io.sasim.acceptance.rest.Calls.activePort;
import static io.sasim.acceptance.rest.Calls.items;
import static io.sasim.acceptance.rest.Calls.json;
import static io.sasim.acceptance.rest.Calls.now;
import static io.sasim.acceptance.rest.Calls.problem;
import static io.sasim.acceptance.rest.Calls.text;
import static io.sasim.acceptance.rest.Calls.times;
import static io.sasim.acceptance.rest.Calls.trace;
import static io.sasim.acceptance.rest.Calls.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The corners of the phy layer, as a user produces and sees them. */
class PhyLayerTest {
    @ParameterizedTest(name = "COMINITs at {0} ms leave port {1} active")
    @CsvSource(textBlock = """
            0 1.6 9.6 11.2 19.2,            B
            0 2.39 10.39 12.78 20.78,       B
            0 2 9.6 11.6 19.2,              B
            0 2 10.39 12.39 20.78,          B
            0 1.59 9.59 11.18 19.18,        A
            0 2.4 10.4 12.8 20.8,           A
            0 2 9.59 11.59 19.18,           A
            0 2 10.4 12.4 20.8,             A
            0 2 10 12,                      A
            0 2 6 10 12 20,                 A
            0 2 9 12 20 21 23 31 33 41,     B
            """)
    void aSelectorSwitchesOnlyForASignalWithinItsWindows(String millis, String port) {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            String signals = Stream.of(millis.split(" "))
                    .map(after -> json("{'signal': 'COMINIT', 'after': '%sms'}", after))
                    .collect(Collectors.joining(", "));
            served.http()
                    .post("/ports/exp-i:8/oob", json("{'signals': [%s]}", signals))
                    .expect(200);
            assertThat(activePort(served.http())).isEqualTo(port);
        }
    }

    @ParameterizedTest
    @CsvSource({"330ns, 6, COMINIT", "100ns, 4, COMWAKE", "1us, 6, COMSAS", "330ns, 3, ''", "2us, 6, ''"})
    void aSignalIsKnownByItsTiming(String idle, int bursts, String detected) {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            Http fabric = served.http();
            long start = now(fabric) + 1;
            fabric.post("/ports/exp-i:8/oob", json("{'signals': [{'idle': '%s', 'bursts': %d}]}", idle, bursts))
                    .expect(200);
            List<JsonNode> heard = where(
                    trace(fabric, "at=ps-x:B&sinceNs=" + start + "&untilNs=" + (start + 50_000)), "direction", "rx");
            assertThat(heard.stream().map(line -> text(line, "signal")).collect(Collectors.joining()))
                    .isEqualTo(detected);
        }
    }

    @Test
    void aFastDriveTriesTwoRatesBeforeTheOneThatASlowPhyTakes() {
        try (ServedFabric served = Server.shared().newFabric("""
                initiators: {host: {}}
                expanders: {exp: {phys: 2, phySettings: {1: {maxRate: 1.5G}}}}
                drives: {disk: {maxRate: 6G}}
                links: [[host:0, exp:0], [exp:1, disk]]
                """)) {
            List<JsonNode> aligns = where(trace(served.http(), "at=disk"), "direction", "tx", "stream", "ALIGN(0)");
            assertThat(aligns).extracting(line -> text(line, "rate")).containsExactly("6G", "3G", "1.5G");
            List<Long> times = times(aligns);
            assertThat(List.of(times.get(1) - times.get(0), times.get(2) - times.get(1)))
                    .allSatisfy(window -> assertThat(window).isCloseTo(54_600, within(50L)));
            assertThat(text(served.http().json("/expanders/exp/phys/1"), "negotiatedRate"))
                    .isEqualTo("1.5G");
        }
    }

    @Test
    void anRsnHostReachesASlowDriveByASecondComreset() {
        try (ServedFabric served = Server.shared().newFabric("""
                initiators: {host: {type: sata, maxRate: 6G, speedNegotiation: reset}}
                drives: {disk: {maxRate: 1.5G}}
                links: [[host:0, disk]]
                """)) {
            assertThat(where(trace(served.http(), "at=host"), "direction", "tx", "signal", "COMRESET"))
                    .hasSize(2);
            assertThat(text(served.http().json("/ports/host:0"), "rate")).isEqualTo("1.5G");
            assertThat(activeEnd(served.http(), "disk")).isEqualTo("host:0");
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5G, 1800000", "3G, 2400000"})
    void sasNegotiationTakesTheTutorialsTime(String rate, long roundedNs) {
        try (ServedFabric served = Server.shared()
                .newFabric(
                        "{initiators: {host: {maxRate: %s}}, expanders: {exp: {maxRate: %s}}, links: [[host:0, exp:0]]}"
                                .formatted(rate, rate))) {
            List<JsonNode> lines = trace(served.http(), "at=exp:0");
            long took = times(where(lines, "to", "SP15")).get(0)
                    - times(where(lines, "to", "SP8")).get(0);
            assertThat(took).isCloseTo(roundedNs, within(50_000L));
        }
    }

    @Test
    void twoSataHostsShareADriveAndSlumberKeepsTheActivePort() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("two-sata-hosts")) {
            Http fabric = served.http();
            fabric.post("/ports/host-b:0/control", json("{'operation': 'TRANSMIT_SATA_PORT_SELECTION_SIGNAL'}"))
                    .expect(200);
            assertThat(activeEnd(fabric, "disk-x")).isEqualTo("host-b:0");

            JsonNode asleep = fabric.post("/ports/host-b:0/power", json("{'mode': 'SLUMBER'}"))
                    .expect(200)
                    .json();
            assertThat(text(asleep, "state")).containsIgnoringCase("slumber");
            assertThat(fabric.json("/ports/host-b:0/dwords").get("dwords")).isEmpty();
            assertThat(activePort(fabric)).isEqualTo("B");

            JsonNode awake = fabric.post("/ports/host-b:0/power", json("{'mode': 'active'}"))
                    .expect(200)
                    .json();
            assertThat(text(awake, "transmitting")).isEqualTo("SYNC");
        }
    }

    @Test
    void aSideBandLineMovesOnlyASelectorThatHasOne() {
        try (ServedFabric served = Server.shared().newFabric("""
                initiators: {a: {type: sata}, b: {type: sata}}
                selectors: {ps-x: {selection: side-band}, plain: {}}
                drives: {disk: {}}
                links: [[a:0, ps-x:A], [b:0, ps-x:B], [ps-x:device, disk]]
                """)) {
            served.http()
                    .put("/selectors/ps-x/side-band", json("{'port': 'B'}"))
                    .expect(200);
            assertThat(activePort(served.http())).isEqualTo("B");
            problem(served.http().put("/selectors/plain/side-band", json("{'port': 'B'}")), 409, "NO_SIDE_BAND");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            cascade,   host-a:0,          stp, SAS_INITIATOR,         STP_THROTTLING
            cascade,   exp-i1:12,         stp, EXPANDER_TO_TARGET,    STP_THROTTLING
            cascade,   exp-i2:0,          stp, EXPANDER_TO_INITIATOR, CLOCK_SKEW
            cascade,   exp-i2:8,          stp, SATA_BRIDGE,           SATA_PAIR
            dual-path, ps-x:device,       stp, SATA_HOST,             SATA_PAIR
            dual-path, disk-x,            stp, SATA_DEVICE,           SATA_PAIR
            dual-path, exp-i:4,           smp, EXPANDER_TO_INITIATOR, CLOCK_SKEW
            mixed,     sas-disk0:0,       ssp, SAS_TARGET,            CLOCK_SKEW
            """)
    void aCaptureKnowsWhoseTransmitterItShows(String preset, String end, String protocol, String role, String reason) {
        try (ServedFabric served = Server.shared().newFabricFromPreset(preset)) {
            JsonNode capture = served.http().json("/ports/" + end + "/dwords?count=4096&connection=" + protocol);
            assertThat(text(capture, "role")).isEqualTo(role);
            List<String> reasons = items(capture.get("dwords")).stream()
                    .map(dword -> text(dword, "reason"))
                    .toList();
            assertThat(reasons).hasSize(4096).contains(reason);
            assertThat(reasons.contains("STP_THROTTLING")).isEqualTo(reason.equals("STP_THROTTLING"));
        }
    }

    @Test
    void aCaptureTakesItsOptionsAndRefusesWhatNoLinkCarries() {
        Http fabric = Server.shared().fabric("dual-path").http();
        String query = "/ports/host-a:0/dwords?count=4096&connection=stp&connectionRate=3G&span=close&notify=true";
        List<JsonNode> dwords = items(fabric.json(query).get("dwords"));
        assertThat(dwords).extracting(dword -> text(dword, "name")).containsSubsequence("SOAF", "EOAF");
        assertThat(where(dwords, "name", "CLOSE")).hasSize(3);
        assertThat(where(dwords, "name", "NOTIFY")).isNotEmpty();
        JsonNode inside = fabric.json("/ports/host-a:0/dwords?count=400&connection=smp&connectionRate=3G");
        assertThat(where(items(inside.get("dwords")), "reason", "RATE_MATCHING").size())
                .as("three of four, at 3G on 12G")
                .isBetween(297, 300);

        for (String bad : List.of(
                "exp-j:8/dwords?connection=ssp",
                "exp-j:8/dwords?connection=stp&connectionRate=6G",
                "host-a:0/dwords?connection=ssp",
                "host-a:0/dwords?span=close",
                "host-a:0/dwords?count=0")) {
            problem(fabric.get("/ports/" + bad), 400, "BAD_INPUT");
        }
    }
}
