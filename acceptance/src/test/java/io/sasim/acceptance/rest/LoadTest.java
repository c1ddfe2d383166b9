package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.block;
import static io.sasim.acceptance.rest.Calls.items;
import static io.sasim.acceptance.rest.Calls.json;
import static io.sasim.acceptance.rest.Calls.text;
import static io.sasim.acceptance.rest.Calls.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Forty clients at once. {@code benchmarks/run --load} keeps the same load up, and measures the heap. */
class LoadTest {
    private static final int OWNERS = 32;
    private static final int SHARERS = 8;
    private static final int STEPS = 10;

    @Test
    void noAnswerIsWrong() throws Exception {
        Server server = Server.shared();
        ExecutorService clients = Executors.newFixedThreadPool(OWNERS + SHARERS);
        try (ServedFabric shared = server.newFabricFromPreset("shelf-24")) {
            List<String> drives = shared.http().json("/drives").get("drives").findValuesAsString("name");
            List<Callable<Object>> work = new ArrayList<>();
            for (int i = 0; i < OWNERS; i++) {
                work.add(Executors.callable(() -> {
                    try (ServedFabric own = server.newFabricFromPreset("dual-path")) {
                        exercise(own, "disk-x");
                    }
                }));
            }
            drives.stream()
                    .limit(SHARERS)
                    .forEach(drive -> work.add(Executors.callable(() -> exercise(shared, drive))));
            for (Future<Object> client : clients.invokeAll(work)) {
                client.get();
            }
        } finally {
            clients.shutdownNow();
        }
    }

    /** Writes, fails over, and expects the paths and the data that only this client can have caused. */
    private static void exercise(ServedFabric served, String drive) {
        Http fabric = served.http();
        String route = "/drives/" + drive;
        List<String> ends = fabric.json(route + "/paths").findValuesAsString("end");
        for (int step = 0; step < STEPS; step++) {
            byte[] data = block(served.name() + drive + step);
            String to = ends.get((step + 1) % 2);
            fabric.put(route + "/blocks/" + step, data).expect(200);
            JsonNode moved = fabric.post(route + "/failover", json("{'to': '%s'}", to))
                    .expect(200)
                    .json();
            assertThat(text(moved, "from")).isEqualTo(ends.get(step % 2));
            assertThat(where(items(fabric.json(route + "/paths").get("paths")), "state", "ACTIVE"))
                    .extracting(path -> text(path, "end"))
                    .containsExactly(to);
            assertThat(fabric.get(route + "/blocks/" + step).expect(200).bytes())
                    .isEqualTo(data);
        }
    }
}
