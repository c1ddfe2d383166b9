package io.sasim.simulation.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.protocol.Ticks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveFaultsTest {
    @Test
    void spinUpTimesAddUpButNeverOverflowTheClock() {
        DriveFaults slow = DriveFaults.ofSlowSpinUp(Ticks.SECOND);
        DriveFaults slowest = DriveFaults.ofSlowSpinUp(Long.MAX_VALUE);

        assertThat(slow.and(slow).extraSpinUpTicks()).isEqualTo(2 * Ticks.SECOND);
        assertThat(slowest.and(slowest).extraSpinUpTicks()).isEqualTo(Ticks.LATEST);
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "0, 0", "9223372036854775807, 1"})
    void impossibleRangeIsRefused(long lba, long count) {
        assertThatThrownBy(() -> DriveFaults.ofUnreadable(lba, count)).hasMessageContaining("from LBA " + lba);
    }
}
