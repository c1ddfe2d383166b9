package io.sasim.management.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.simulation.state.StateCodec;
import io.sasim.simulation.trace.TraceLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TraceRingTest {
    private final SharedLines alike = new SharedLines(1000);

    /** Each step adds a line under a capacity that hot plug may have changed, or goes through a checkpoint. */
    @Property(tries = 200, seed = "1")
    void keepsTheLatestLinesInOrder(@ForAll List<@IntRange(min = 0, max = 90) Integer> capacities) {
        TraceRing ring = new TraceRing();
        Deque<TraceLine> expected = new ArrayDeque<>();
        long written = 0;
        for (int capacity : capacities) {
            if (capacity % 10 == 0) {
                byte[] saved = StateCodec.save(ring::transfer);
                ring = new TraceRing();
                StateCodec.load(saved, ring::transfer);
                continue;
            }
            for (int i = 0; i < 25; i++) {
                TraceLine line = new TraceLine.Noted(++written * 1000, i % 2, "kind", "detail " + written % 7);
                ring.add(line.time(), alike.share(line), capacity);
                if (expected.size() >= capacity) {
                    expected.remove();
                }
                expected.add(line);
            }
        }
        assertThat(ring.lines()).containsExactlyElementsOf(expected);
        assertThat(ring.dropped()).isEqualTo(written - expected.size());
        assertThat(ring.lastDroppedAt()).isEqualTo(ring.dropped() * 1000);
    }

    @Test
    void sharesOnlyLinesThatAreAlike() {
        for (int i = 0; i < 50_000; i++) {
            TraceLine line = new TraceLine.Noted(i, i % 255, "kind", "detail " + i % 101);
            TraceLine shared = alike.share(line);

            assertThat(shared.at(i)).isEqualTo(line);
            assertThat(alike.share(line.at(i + 1L))).isSameAs(shared);
        }
    }
}
