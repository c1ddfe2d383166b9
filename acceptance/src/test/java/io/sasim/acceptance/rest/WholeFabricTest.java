package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.activeEnd;
import static io.sasim.acceptance.rest.Calls.block;
import static io.sasim.acceptance.rest.Calls.items;
import static io.sasim.acceptance.rest.Calls.json;
import static io.sasim.acceptance.rest.Calls.now;
import static io.sasim.acceptance.rest.Calls.problem;
import static io.sasim.acceptance.rest.Calls.shelves;
import static io.sasim.acceptance.rest.Calls.text;
import static io.sasim.acceptance.rest.Calls.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Shared drives, cascades and large fabrics. */
class WholeFabricTest {
    @Test
    void theOtherHostIsLockedOutUntilItForcesAndThenFindsTheData() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            Http fabric = served.http();
            byte[] payroll = block("payroll");
            Http.Response written =
                    fabric.put("/drives/disk-x/blocks/7?via=exp-j", payroll).expect(200);
            assertThat(written.headers().firstValueAsLong("Sasim-Wire-Time-Ns").orElseThrow())
                    .as("512 bytes at 3G")
                    .isGreaterThan(1706);

            Http.Response locked = fabric.get("/drives/disk-x/blocks/7?initiator=host-b&via=exp-j");
            assertThat(text(problem(locked, 409, "AFFILIATION_HELD"), "openReject"))
                    .isEqualTo("STP_RESOURCES_BUSY");

            String failover = "/drives/disk-x/failover?initiator=host-b";
            JsonNode refused = problem(fabric.post(failover, json("{'to': 'exp-i'}")), 409, "AFFILIATION_HELD");
            assertThat(text(refused, "affiliatedInitiator")).isEqualTo("host-a");
            assertThat(activeEnd(fabric, "disk-x")).isEqualTo("exp-j:8");

            JsonNode forced = fabric.post(failover, json("{'to': 'exp-i', 'force': true}"))
                    .expect(200)
                    .json();
            assertThat(List.of("changed", "from", "to"))
                    .map(member -> text(forced, member))
                    .containsExactly("true", "exp-j:8", "exp-i:8");
            assertThat(fabric.get("/drives/disk-x/blocks/7?initiator=host-b")
                            .expect(200)
                            .bytes())
                    .isEqualTo(payroll);
            assertThat(fabric.json("/requests").get("requests"))
                    .extracting(request -> text(request, "initiator") + " " + text(request, "outcome"))
                    .containsExactly("host-a GOOD", "host-b STP_RESOURCES_BUSY", "host-b GOOD");
        }
    }

    @Test
    void aPulledDriveChangesOneCountAndReachesEveryInitiator() {
        try (ServedFabric served = Server.shared().newFabric("""
                initiators: {host-a: {}, host-b: {}, alone: {}}
                expanders: {top: {phys: 8}, middle: {phys: 8}, bottom: {phys: 8}}
                drives: {near: {}, far: {}, other: {}}
                links: [[host-a:0, top:0], [host-b:0, top:1], [top:4-5, middle:0-1], [middle:4-5, bottom:0-1],
                        [middle:6, near], [bottom:6, far], [bottom:7, other]]
                """)) {
            Http fabric = served.http();
            Map<String, Integer> before = changeCounts(fabric);
            long lastId = fabric.json("/events").get("lastId").asLong();

            ObjectNode topology = (ObjectNode) fabric.json("/topology");
            ((ObjectNode) topology.get("drives")).remove("far");
            ((ArrayNode) topology.get("links")).removeIf(link -> link.toString().contains("\"far\""));
            fabric.put("/topology", topology.toString()).expect(200);

            Map<String, Integer> after = changeCounts(fabric);
            assertThat(after.keySet())
                    .filteredOn(place -> !after.get(place).equals(before.get(place)))
                    .containsExactly("bottom", "bottom:6");
            assertThat(List.of("host-a", "host-b", "alone"))
                    .map(host -> where(
                                    items(fabric.json("/events?initiator=" + host + "&sinceId=" + lastId)
                                            .get("events")),
                                    "type",
                                    "BROADCAST")
                            .size())
                    .containsExactly(1, 1, 0);
        }
    }

    private static Map<String, Integer> changeCounts(Http fabric) {
        Map<String, Integer> counts = new TreeMap<>();
        for (JsonNode expander : fabric.json("/discovery").get("expanders")) {
            counts.put(
                    text(expander, "name"),
                    expander.at("/general/expanderChangeCount").asInt());
            for (JsonNode phy : expander.get("phys")) {
                counts.put(
                        text(expander, "name") + ":" + text(phy, "phy"),
                        phy.get("phyChangeCount").asInt());
            }
        }
        return counts;
    }

    @Test
    void aWidePortThatLosesALaneLosesNoDrive() {
        String topology = """
                initiators: {host: {}}
                expanders:
                  top: {phys: 8, phySettings: {4-5: {routing: table}}}
                  bottom: {phys: 8, phySettings: {0-1: {routing: subtractive}}}
                links: [[host:0, top:0], %s]
                bays: {shelf: {a: bottom:4-7}}
                """;
        try (ServedFabric served = Server.shared().newFabric(topology.formatted("[top:4-5, bottom:0-1]"))) {
            Http fabric = served.http();
            fabric.put("/drives/shelf-disk3/blocks/0", block("kept")).expect(200);
            fabric.put("/topology", topology.formatted("[top:5, bottom:1]")).expect(200);

            assertThat(text(fabric.json("/expanders/top/phys/4"), "attachedDeviceType"))
                    .isEqualTo("NONE");
            assertThat(fabric.json("/paths").findValuesAsString("state"))
                    .containsExactly("ACTIVE", "ACTIVE", "ACTIVE", "ACTIVE");
            assertThat(fabric.get("/drives/shelf-disk3/blocks/0").expect(200).bytes())
                    .isEqualTo(block("kept"));
        }
    }

    @Test
    void aThousandDrivesAreFoundAndFailOverInTheTimeOfOne() {
        try (ServedFabric served = Server.shared().newFabric(shelves(42))) {
            Http fabric = served.http();
            JsonNode domain = fabric.json("/discovery");
            List<JsonNode> phys = domain.get("expanders")
                    .valueStream()
                    .flatMap(each -> each.get("phys").valueStream())
                    .toList();
            assertThat(domain.get("expanders")).hasSize(2 + 2 * 42);
            assertThat(domain.get("problems")).isEmpty();
            assertThat(where(phys, "attachedSataPortSelector", "true")).hasSize(2 * 1008);
            assertThat(where(phys, "attachedSataDevice", "true")).hasSize(1008);

            long one = fabric.post("/drives/s0-disk0/failover", json("{'to': 'exp-j0'}"))
                    .expect(200)
                    .json()
                    .get("tookNs")
                    .asLong();
            fabric.post("/reset").expect(200);
            List<JsonNode> results = items(fabric.post("/failover", json("{'to': 'root-j'}"))
                    .expect(200)
                    .json()
                    .get("results"));

            assertThat(where(results, "changed", "true"))
                    .hasSize(1008)
                    .allSatisfy(
                            result -> assertThat(result.get("tookNs").asLong()).isBetween(one * 9 / 10, one * 11 / 10));
            assertThat(where(items(fabric.json("/drives").get("drives")), "activeEnd", "exp-j"))
                    .hasSize(1008);
        }
    }

    @Test
    void eachDriveThatStaysHasACodeAndTheOthersMove() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            served.http().get("/drives/disk-y/blocks/0?initiator=host-b").expect(200);
            JsonNode results = served.http()
                    .post("/failover", json("{'to': 'exp-i'}"))
                    .expect(200)
                    .json()
                    .get("results");
            assertThat(results)
                    .extracting(each -> text(each, "state") + " " + text(each, "changed") + " " + text(each, "code"))
                    .containsExactly("DONE true ", "FAILED false AFFILIATION_HELD", "DONE false ");
        }
    }

    @Test
    void aManualClockAcceptsAFailoverAndARealtimeOneWaitsForIt() {
        try (ServedFabric served = Server.shared().newFabricFromPreset("dual-path")) {
            Http fabric = served.http();
            long start = fabric.put("/clock", json("{'mode': 'manual'}"))
                    .json()
                    .get("timeNs")
                    .asLong();
            Http.Response accepted = fabric.post("/drives/disk-x/failover", json("{'to': 'exp-i'}"))
                    .expect(202);
            String location = accepted.headers().firstValue("Location").orElseThrow();
            assertThat(now(fabric)).isEqualTo(start);
            assertThat(text(Server.shared().http().json(location), "state")).isEqualTo("PENDING");
            fabric.post("/clock/settle").expect(200);
            assertThat(text(Server.shared().http().json(location), "state")).isEqualTo("DONE");

            fabric.put("/clock", json("{'mode': 'realtime'}")).expect(200);
            JsonNode back = fabric.post("/drives/disk-x/failover", json("{'to': 'exp-j'}"))
                    .expect(200)
                    .json();
            assertThat(text(back, "state")).isEqualTo("DONE");
            assertThat(activeEnd(fabric, "disk-x")).isEqualTo("exp-j:8");
        }
    }

    @Test
    void anIllegalCablingIsBuiltWithAWarningAndReported() {
        Http.Response created =
                Server.shared().http().post("/api/v1/fabrics", """
                initiators: {host: {}}
                expanders: {a: {phys: 4}, b: {phys: 4}, c: {phys: 4, phySettings: {3: {vacant: true}}}}
                links: [[host:0, a:0], [a:1, b:0], [b:1, c:0], [c:1, a:2]]
                """).expect(201);
        try (ServedFabric served = Server.shared().fabric(text(created.json(), "name"))) {
            assertThat(created.json().get("warnings").toString()).contains("loop");
            assertThat(served.http().json("/discovery").get("problems").findValuesAsString("code"))
                    .contains("LOOP");
            assertThat(served.http().get("/expanders/c/phys/3").text()).isEqualTo(json("{'phy':3,'vacant':true}"));
        }
    }
}
