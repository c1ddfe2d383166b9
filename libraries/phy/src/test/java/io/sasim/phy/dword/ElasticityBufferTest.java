package io.sasim.phy.dword;

import static io.sasim.protocol.LinkRate.G3;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.phy.dword.ElasticityBuffer.Clock;
import io.sasim.protocol.coding.Dword;
import io.sasim.protocol.coding.LinkPrimitive;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticityBufferTest {
    /** At 200 ppm the clocks drift 200 dwords apart in this many, which is 25 times the buffer. */
    private static final int DWORDS = 1_000_000;

    private int written;
    private int expected;
    private int gaps;

    private Slot numbered() {
        return Slot.data(Dword.sasData(0), written++);
    }

    private Supplier<Slot> withAligns(boolean throttled) {
        AlignInserter inserter = new AlignInserter(List.of());
        inserter.prepare(G3, G3, throttled);
        inserter.send(() -> Slot.of(LinkPrimitive.OPEN_ACCEPT), line -> {});
        return () -> inserter.next(this::numbered);
    }

    private void check(Slot slot) {
        if (slot != null && slot.data() != null) {
            gaps += slot.data() == expected ? 0 : 1;
            expected = slot.data() + 1;
        }
    }

    /** Returns how often the buffer was empty. */
    private int forward(ElasticityBuffer buffer) {
        int underruns = 0;
        for (int i = 0; i < DWORDS; i++) {
            buffer.tick();
            Slot slot = buffer.poll();
            underruns += slot == null ? 1 : 0;
            check(slot);
        }
        return underruns;
    }

    @Test
    void aSource100PpmFastNeverOverrunsAReader100PpmSlow() {
        ElasticityBuffer buffer =
                ElasticityBuffer.passingAligns(withAligns(false), new Clock(G3, 100), new Clock(G3, -100));
        forward(buffer);

        assertThat(buffer.overruns()).isZero();
        assertThat(gaps).isZero();
        assertThat(expected).isGreaterThan(999_000);
    }

    @Test
    void withInsertionOffItOverruns() {
        ElasticityBuffer buffer =
                ElasticityBuffer.passingAligns(this::numbered, new Clock(G3, 100), new Clock(G3, -100));
        forward(buffer);

        assertThat(buffer.overruns()).isBetween(190L, 200L);
        assertThat(gaps).isGreaterThan(180);
    }

    @Test
    void aSlowSourceLeavesGapsForAlignsAndLosesNothing() {
        ElasticityBuffer buffer =
                ElasticityBuffer.passingAligns(withAligns(false), new Clock(G3, -100), new Clock(G3, 100));

        assertThat(forward(buffer)).isBetween(199, 201);
        assertThat(gaps).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBridgeHasRoomForItsPairsOnlyIfTheInitiatorThrottles(boolean throttled) {
        ElasticityBuffer buffer =
                ElasticityBuffer.deletingAligns(withAligns(throttled), new Clock(G3, 100), new Clock(G3, -100));
        SataAlignInserter sata = new SataAlignInserter();
        for (int i = 0; i < DWORDS; i++) {
            buffer.tick();
            check(sata.next(buffer::poll));
        }

        assertThat(buffer.overruns() == 0).isEqualTo(throttled);
        assertThat(gaps == 0).isEqualTo(throttled);
    }
}
