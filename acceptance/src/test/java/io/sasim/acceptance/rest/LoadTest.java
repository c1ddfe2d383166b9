package io.sasim.acceptance.rest;

import static io.sasim.acceptance.rest.Calls.block;
import static io.sasim.acceptance.rest.Calls.items;
import static io.sasim.acceptance.rest.Calls.json;
import static io.sasim.acceptance.rest.Calls.text;
import static io.sasim.acceptance.rest.Calls.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import io.sasim.acceptance.Program;
import io.sasim.acceptance.ServedFabric;
import io.sasim.acceptance.Server;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Forty clients at once. {@code -Dsasim.load.rounds=N} makes it longer. */
@Tag("slow")
class LoadTest {
    private static final int ROUNDS = Integer.getInteger("sasim.load.rounds", 2);
    private static final int OWNERS = 32;
    private static final int SHARERS = 8;
    private static final int STEPS = 10;
    private static final long MOST_GROWTH = 3 << 20;

    /** Left to itself, the serial collector keeps some megabytes of garbage as padding. */
    private static final String JVM = "-Xmx512m -XX:MarkSweepAlwaysCompactCount=1";

    @Test
    void noAnswerIsWrongAndMemoryDoesNotGrow() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(OWNERS + SHARERS);
        try (Server server = Server.start(Program.sasim("serve", "--port", "0").env("SASIM_JAVA_OPTS", JVM))) {
            round(server, clients);
            long warm = liveBytes(server);
            long start = System.nanoTime();
            for (int round = 0; round < ROUNDS; round++) {
                round(server, clients);
            }
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            long after = liveBytes(server);
            System.out.printf(
                    "%d rounds in %d s; live heap %d KiB before, %d KiB after%n",
                    ROUNDS, seconds, warm >> 10, after >> 10);
            assertThat(after - warm).isLessThan(MOST_GROWTH);
            assertThat(server.process().err()).doesNotContain("ERROR");
        } finally {
            clients.shutdownNow();
        }
    }

    private static void round(Server server, ExecutorService clients) throws Exception {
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

    /** What the server's heap holds after a collection. */
    private static long liveBytes(Server server) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Program.of(jcmd, Long.toString(server.process().pid()), "GC.class_histogram")
                .run()
                .out();
        Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(histogram);
        assertThat(total.find()).as(histogram).isTrue();
        return Long.parseLong(total.group(1));
    }
}
