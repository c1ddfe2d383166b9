package io.sasim.acceptance.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.sasim.acceptance.Checkout;
import io.sasim.client.ClockMode;
import io.sasim.client.Drive;
import io.sasim.client.Expander;
import io.sasim.client.Fabric;
import io.sasim.client.PhyOperation;
import io.sasim.client.Port;
import io.sasim.client.Sasim;
import io.sasim.client.SasimException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Fails when the contract gains a route that no typed method of the Java client asks for. */
class ClientCoverageTest {
    @Test
    void everyRouteOfTheContractHasAMethod() throws IOException {
        List<String> asked = requestsOfEveryMethod();
        JsonNode contract = new JsonMapper()
                .valueToTree(new Yaml()
                        .<Map<String, ?>>load(Files.readString(Checkout.ROOT.resolve("openapi/openapi.yaml"))));
        List<String> routes = new ArrayList<>();
        contract.get("paths")
                .forEachEntry((path, item) -> item.propertyNames()
                        .forEach(method -> routes.add(method.toUpperCase(Locale.ROOT) + " " + path)));

        assertThat(routes)
                .isNotEmpty()
                .filteredOn(
                        route -> asked.stream().noneMatch(sent -> sent.matches(route.replaceAll("\\{\\w+}", "[^/]+"))))
                .as("routes that the client never asked for")
                .isEmpty();
    }

    private static List<String> requestsOfEveryMethod() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer recorder = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        recorder.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestMethod() + " "
                        + exchange.getRequestURI().getPath());
                byte[] reply = "{\"id\": 1, \"name\": \"f\"}".getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(200, reply.length);
                exchange.getResponseBody().write(reply);
            }
        });
        recorder.start();
        try {
            for (Runnable call :
                    calls(Sasim.at("http://127.0.0.1:" + recorder.getAddress().getPort()))) {
                try {
                    call.run();
                } catch (SasimException e) {
                    assertThat(e).hasMessageContaining("the reply has no list");
                }
            }
        } finally {
            recorder.stop(0);
        }
        return asked;
    }

    private static List<Runnable> calls(Sasim sasim) {
        Fabric fabric = sasim.newFabric().create();
        Drive drive = fabric.drive("d");
        Expander expander = fabric.expander("e");
        Port port = fabric.port("e:0");
        return List.of(
                sasim::fabrics,
                sasim::presets,
                sasim::faultTypes,
                fabric::status,
                fabric::reset,
                fabric::close,
                fabric::topology,
                () -> fabric.rewire("{}"),
                fabric::discover,
                fabric::drives,
                fabric::paths,
                fabric::ports,
                fabric::selectors,
                fabric::faults,
                fabric::scenario,
                fabric.trace()::jsonLines,
                () -> fabric.bay("d"),
                () -> fabric.eventsSince(0),
                () -> fabric.requestsSince(0),
                () -> fabric.streamChanges().close(),
                () -> fabric.failOverAllTo("e"),
                () -> fabric.outcomeOf(drive.failOverTo("e")),
                () -> fabric.unplug("e:0").undo(),
                () -> fabric.faultNamed("n"),
                fabric.clock()::status,
                fabric.clock()::settle,
                () -> fabric.clock().advance(Duration.ZERO),
                () -> fabric.clock().setMode(ClockMode.MANUAL),
                fabric.selector("s")::status,
                () -> fabric.selector("s").selectBySideBand("A"),
                drive::status,
                drive::paths,
                () -> drive.write(0, drive.read(0)),
                expander::general,
                expander::manufacturer,
                expander::routes,
                expander::phys,
                () -> expander.smp(new byte[8]),
                expander.phy(0)::discover,
                expander.phy(0)::sata,
                expander.phy(0)::errors,
                () -> expander.phy(0).control(PhyOperation.NOP),
                port::status,
                port::send,
                () -> port.dwords(1),
                () -> port.control(PhyOperation.LINK_RESET),
                () -> port.setPowerMode(Port.PowerMode.ACTIVE));
    }
}
