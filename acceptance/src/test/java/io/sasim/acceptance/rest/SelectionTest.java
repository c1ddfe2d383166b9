package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.activePort;
import static io.sasim.acceptance.rest.Calls.json;
import static io.sasim.acceptance.rest.Calls.now;
import static io.sasim.acceptance.rest.Calls.problem;
import static io.sasim.acceptance.rest.Calls.text;
import static io.sasim.acceptance.rest.Calls.times;
import static io.sasim.acceptance.rest.Calls.trace;
import static io.sasim.acceptance.rest.Calls.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.Program;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A fail-over by raw SMP, with the bytes that smp_discover and smp_phy_control send. */
class SelectionTest {
    private static final int SELECTOR = 0x80;
    private static final int SATA_DEVICE = 0x01;

    private static byte[] smp(Http fabric, String expander, String hex, int length) {
        byte[] request = Arrays.copyOf(HexFormat.ofDelimiter(" ").parseHex(hex), length);
        return fabric.post("/expanders/" + expander + "/smp", request)
                .expect(200)
                .bytes();
    }

    private static int byte15(Http fabric, String expander, int phy) {
        byte[] response = smp(fabric, expander, "40 10 1d 02 00 00 00 00 00 %02x".formatted(phy), 16);
        assertThat(response).hasSize(124).startsWith(0x41, 0x10, 0x00);
        return response[15] & 0xFF;
    }

    /** Returns the function result. */
    private static int select(Http fabric, String expander, int phy) {
        return smp(fabric, expander, "40 91 00 09 00 00 00 00 00 %02x 07".formatted(phy), 44)[2];
    }

    @Test
    void curlSwapsTheTwoPathsOfOneDrive() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            String script = """
                    smp() { curl -sf --data-binary @- "$SASIM_URL/api/v1/fabrics/$SASIM_FABRIC/expanders/$1/smp"; }
                    frame() { printf "$1"; head -c "$2" /dev/zero; }
                    show() {
                      for phy in 08 09 0a; do for expander in exp-i exp-j; do
                        frame '\\x40\\x10\\x1d\\x02\\0\\0\\0\\0\\0\\x'$phy 6 | smp $expander | od -An -tx1 -j15 -N1
                      done; done | xargs
                    }
                    show
                    frame '\\x40\\x91\\0\\x09\\0\\0\\0\\0\\0\\x08\\x07' 33 | smp exp-i | od -An -tx1 -N3 | xargs
                    show
                    """;
            assertThat(served.aim(Program.shell(script)).run().out().lines())
                    .containsExactly("80 81 80 81 81 80", "41 91 00", "81 80 80 81 81 80");
        }
    }

    @Test
    void theTraceShowsTheSignalTheSwitchAndTheNewLink() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            Http fabric = served.http();
            long start = now(fabric);
            assertThat(select(fabric, "exp-i", 8)).isZero();

            List<JsonNode> phy = trace(fabric, "at=exp-i:8&sinceNs=" + start);
            List<Long> cominits = times(where(phy, "direction", "tx", "signal", "COMINIT"));
            assertThat(cominits.stream().map(time -> time - start))
                    .startsWith(0L, 2_000_000L, 10_000_000L, 12_000_000L, 20_000_000L)
                    .hasSize(6);

            long lastBurstEnds = cominits.get(4) + 6 * (320 + 106);
            List<JsonNode> selector = where(trace(fabric, "at=ps-x&sinceNs=" + start), "kind", "state");
            assertThat(selector)
                    .extracting(line -> text(line, "to"))
                    .containsExactly("PBPS5:SelectHostPortB", "PBPS6:HostPortB_Active");
            assertThat(times(selector).get(0)).isBetween(lastBurstEnds, lastBurstEnds + 1000);

            List<JsonNode> states = where(phy, "kind", "state");
            assertThat(states.stream().map(line -> text(line, "to").split(":")[0]))
                    .containsExactly(
                            "SP25", "SP1", "SP0", "SP1", "SP4", "SP7", "SP16", "SP17", "SP18", "SP19", "SP20", "SP21",
                            "SP22");
            assertThat(times(states).get(2) - times(states).get(1))
                    .as("the hot-plug wait")
                    .isEqualTo(100_000_000);
            assertThat(text(states.get(states.size() - 1), "rate")).isEqualTo("3G");
        }
    }

    @Test
    void fifteenMillisecondsInNothingHasMoved() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            Http fabric = served.http();
            fabric.put("/clock", json("{'mode': 'manual'}")).expect(200);
            select(fabric, "exp-i", 8);
            fabric.post("/clock/advance", json("{'by': '15ms'}")).expect(200);

            assertThat(activePort(fabric)).isEqualTo("A");
            assertThat(byte15(fabric, "exp-i", 8) & SELECTOR).isZero();

            assertThat(fabric.post("/clock/settle")
                            .expect(200)
                            .json()
                            .get("settled")
                            .asBoolean())
                    .isTrue();
            assertThat(activePort(fabric)).isEqualTo("B");
        }
    }

    @Test
    void everyResultOfTheOperationAndEveryRowOfTheDecodeTable() {
        try (ServedFabric served = Server.shared().newFabric("""
                initiators: {host: {}}
                expanders:
                  exp: {phys: 8, phySettings: {2: {sata: false}, 3: {portSelector: false}}}
                selectors: {ps: {}}
                drives: {sas: {type: sas}, plain: {}, shared: {}}
                links: [[host:0, exp:0], [exp:1, sas:0], [exp:4, plain], [exp:5, ps:A], [exp:6, ps:B], [ps:device, shared]]
                """)) {
            Http fabric = served.http();
            assertThat(IntStream.of(1, 2, 3, 8).map(phy -> select(fabric, "exp", phy)))
                    .containsExactly(0x02, 0x12, 0x12, 0x10);
            assertThat(IntStream.of(7, 4, 6, 5).map(phy -> byte15(fabric, "exp", phy)))
                    .containsExactly(0, SATA_DEVICE, SELECTOR, SELECTOR | SATA_DEVICE);

            Http.Response refused = fabric.post(
                    "/expanders/exp/phys/2/control", json("{'operation': 'TRANSMIT_SATA_PORT_SELECTION_SIGNAL'}"));
            assertThat(text(problem(refused, 409, "SMP_FUNCTION_REFUSED"), "functionResult"))
                    .isEqualTo("PHY_DOES_NOT_SUPPORT_SATA");
        }
    }

    @Test
    void twoServersGiveTheSameTrace() {
        try (Server other = Server.start()) {
            byte[] first = traceOfAFailover(Server.shared());
            assertThat(first).hasSizeGreaterThan(10_000).isEqualTo(traceOfAFailover(other));
        }
    }

    private static byte[] traceOfAFailover(Server server) {
        try (ServedFabric served = server.newFabricFromPreset("dual-path")) {
            select(served.http(), "exp-i", 8);
            return served.http().get("/trace").expect(200).bytes();
        }
    }
}
