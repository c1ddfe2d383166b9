package io.sasim.acceptance.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Program;
import io.sasim.acceptance.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** {@code -Dsasim.kills=N} sets the number of rounds. */
class KillTest {
    private static final int ROUNDS = Integer.getInteger("sasim.kills", 20);

    @Test
    void killsDuringAStreamOfWritesAndFailOversLoseNoAcknowledgedCommand() throws Exception {
        String folder = Checkout.newFolder("kills").toString();
        Map<String, Ledger> ledgers =
                Map.of("dual-path", new Ledger(1, 1), "medium", new Ledger(2, 16), "long", new Ledger(3, 400));
        Random random = new Random(4);
        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            for (int round = 0; round <= ROUNDS; round++) {
                try (Server server = Server.start(Program.sasim("serve", "--port", "0", "--data-dir", folder)
                        .env("SASIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1"))) {
                    if (round == 0) {
                        server.http()
                                .post("/api/v1/fabrics?preset=dual-path&name=medium")
                                .expect(201);
                        server.http()
                                .post("/api/v1/fabrics?preset=dual-path&name=long")
                                .expect(201);
                    }
                    ledgers.forEach(
                            (name, ledger) -> ledger.check(server.fabric(name).http()));
                    if (round < ROUNDS) {
                        killAfter(20 + random.nextInt(150), server, ledgers, clients);
                    }
                }
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private static void killAfter(int answers, Server server, Map<String, Ledger> ledgers, ExecutorService clients)
            throws Exception {
        CountDownLatch left = new CountDownLatch(answers);
        List<Future<?>> streams = new ArrayList<>();
        ledgers.forEach((name, ledger) -> streams.add(
                clients.submit(() -> ledger.stream(server.fabric(name).http(), left::countDown))));
        boolean streamed = left.await(2, TimeUnit.MINUTES);
        server.process().kill();
        for (Future<?> stream : streams) {
            stream.get();
        }
        assertThat(streamed).as("%d commands were answered", answers).isTrue();
    }
}
