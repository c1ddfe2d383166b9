package io.sasim.acceptance.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Http;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A client that writes and fails over without a pause, and remembers what the server has acknowledged. */
final class Ledger {
    /** Few enough that writes overlap. */
    private static final int BLOCKS = 2048;

    private final Random random;
    private final int longestWrite;
    private Truth acknowledged = new Truth(new byte[BLOCKS * Blocks.BYTES], "exp-j:8", 0);
    /** As things would be after the request that has had no answer. */
    private Truth inFlight = acknowledged;

    private record Truth(byte[] data, String activeEnd, long failovers) {}

    Ledger(long seed, int longestWrite) {
        this.random = new Random(seed);
        this.longestWrite = longestWrite;
    }

    /** Ends when the server is gone. */
    void stream(Http fabric, Runnable onAnswer) {
        try {
            while (true) {
                if (random.nextInt(4) == 0) {
                    failOver(fabric);
                } else {
                    write(fabric);
                }
                acknowledged = inFlight;
                onAnswer.run();
            }
        } catch (UncheckedIOException killed) {
            // The request may or may not have been carried out.
        }
    }

    private void failOver(Http fabric) {
        String to = acknowledged.activeEnd.equals("exp-j:8") ? "exp-i:8" : "exp-j:8";
        inFlight = new Truth(acknowledged.data, to, acknowledged.failovers + 1);
        JsonNode result = fabric.post("/drives/disk-x/failover", "{\"to\": \"" + to + "\"}")
                .expect(200)
                .json();
        assertThat(result.get("id").asLong()).as("the fail-over's number").isEqualTo(inFlight.failovers);
    }

    private void write(Http fabric) {
        byte[] blocks = Blocks.of(random.nextLong(), 1 + random.nextInt(longestWrite));
        int lba = random.nextInt(BLOCKS - longestWrite);
        byte[] data = acknowledged.data.clone();
        System.arraycopy(blocks, 0, data, lba * Blocks.BYTES, blocks.length);
        inFlight = new Truth(data, acknowledged.activeEnd, acknowledged.failovers);
        assertThat(Blocks.write(fabric, lba, blocks).status()).isBetween(200, 204);
    }

    /** The fabric must hold every acknowledged command, and the last request whole or not at all. */
    void check(Http fabric) {
        assertThat(fabric.json("").has("notice")
                        && !fabric.json("").get("notice").isNull())
                .as("powered on again")
                .isFalse();
        byte[] data = Blocks.read(fabric, 0, BLOCKS);
        String activeEnd = fabric.json("/drives/disk-x").get("activeEnd").asString();
        acknowledged = Stream.of(acknowledged, inFlight)
                .filter(truth -> Arrays.equals(truth.data, data) && truth.activeEnd.equals(activeEnd))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fabric.base() + " has lost an acknowledged command"));
        inFlight = acknowledged;
        fabric.get("/failovers/" + acknowledged.failovers).expect(acknowledged.failovers == 0 ? 404 : 200);
        fabric.get("/failovers/" + (acknowledged.failovers + 1)).expect(404);
    }
}
