package io.sasim.phy.dword;

import static io.sasim.protocol.LinkRate.G1_5;
import static io.sasim.protocol.LinkRate.G3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.Ticks;
import io.sasim.protocol.coding.LinkPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTimeTest {
    @Test
    void anSmpConnectionTakesItsDwordsAtTheConnectionRate() {
        // OPEN 10, a request of 4 with SOF and EOF, CLOSE 3; OPEN_ACCEPT, a response of 14 with SOF and EOF, CLOSE 3.
        long dwords = 10 + 6 + 3 + 1 + 16 + 3;

        assertThat(WireTime.ticks(ConnectionProtocol.SMP, G1_5, 16, 56)).isEqualTo(dwords * 40 * Ticks.OOBI);
        assertThat(WireTime.ticks(ConnectionProtocol.SMP, G3, 16, 56)).isEqualTo(dwords * 20 * Ticks.OOBI);
    }

    @Test
    void throttlingSlowsAnStpWriteBy16DwordsIn2048() {
        double write = WireTime.ticks(ConnectionProtocol.STP, G3, 1 << 24, 0);
        double read = WireTime.ticks(ConnectionProtocol.STP, G3, 0, 1 << 24);

        assertThat(write / read).isCloseTo(2047.0 / 2031, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsTheSameAlignsAsTheInserterSends(boolean throttled) {
        AlignInserter inserter = new AlignInserter(List.of());
        inserter.prepare(G3, G3, throttled);
        List<Slot> line = new ArrayList<>();
        for (int dwords = 1; dwords < 7000; dwords++) {
            Slot slot = Slot.of(dwords == 1 ? LinkPrimitive.OPEN_ACCEPT : LinkPrimitive.SATA_SYNC);
            inserter.send(() -> slot, line::add);

            // The stream opens with a clock skew management ALIGN, which comes before the connection.
            assertThat(InsertionSchedule.withAligns(dwords, throttled)).isEqualTo(line.size() - 1);
        }
    }
}
