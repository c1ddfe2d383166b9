package io.sasim.phy.dword;

import static io.sasim.phy.rig.Rig.MS;
import static io.sasim.phy.sp.PhyErrorLog.Counter.INVALID_DWORDS;
import static io.sasim.phy.sp.PhyErrorLog.Counter.LOSSES_OF_DWORD_SYNCHRONIZATION;
import static io.sasim.phy.sp.PhyErrorLog.Counter.RUNNING_DISPARITY_ERRORS;
import static io.sasim.protocol.LinkRate.G6;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.phy.rig.End;
import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.phy.sp.SpMachine;
import io.sasim.protocol.Ticks;
import io.sasim.simulation.bus.Attachment;
import io.sasim.simulation.spec.Technology;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedDwordsTest {
    private final Rig rig = new Rig();
    private final Phy<SpMachine> phy = Phy.sp(rig, G6);

    private End link(Technology link) {
        End peer = link == Technology.SAS
                ? Phy.sp(rig, G6).end()
                : Phy.dp(rig, G6, false).end();
        rig.cable(phy.end(), peer);
        rig.powerOn();
        rig.run(5 * MS);
        phy.forget();
        return peer;
    }

    private static List<DamagedDwords> windows(double errorRate, long seed, long ticks) {
        return Stream.iterate(
                        DamagedDwords.next(Technology.SAS, G6, errorRate, seed, 0)
                                .orElseThrow(),
                        window -> window.startTicks() < ticks,
                        window -> DamagedDwords.next(Technology.SAS, G6, errorRate, seed, window.endTicks())
                                .orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Technology.class)
    void singleBitErrorsAreCountedAndTheLinkStaysUp(Technology link) {
        link(link);
        for (int bit = 0; bit < 400; bit++) {
            long before = phy.machine().errorLog().get(INVALID_DWORDS);
            rig.deliver(
                    phy.end(),
                    0,
                    DamagedDwords.of(link, G6, 2040 + bit / 40, bit % 40).event());
            rig.run(MS);

            // A wrong bit may show in its own dword, or as a wrong disparity in a later one, or both.
            assertThat(phy.machine().errorLog().get(INVALID_DWORDS) - before).isBetween(1L, 2L);
        }
        assertThat(phy.machine().errorLog().get(RUNNING_DISPARITY_ERRORS))
                .isPositive()
                .isLessThan(phy.machine().errorLog().get(INVALID_DWORDS));
        assertThat(phy.node().path()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Technology.class)
    void aBurstOfErrorsCostsTheLinkWhichThenComesBack(Technology link) {
        link(link);
        int[] oneInEachCharacter =
                IntStream.range(0, 32).map(character -> 10 * character).toArray();
        rig.deliver(
                phy.end(),
                0,
                DamagedDwords.of(link, G6, 100, oneInEachCharacter).event());
        rig.run(5 * MS);

        assertThat(phy.machine().errorLog().get(INVALID_DWORDS)).isEqualTo(4);
        assertThat(phy.machine().errorLog().get(LOSSES_OF_DWORD_SYNCHRONIZATION))
                .isEqualTo(1);
        assertThat(phy.node().transitions().get(0).cause()).isEqualTo("dword synchronization lost");
        assertThat(phy.machine().attachment()).isEqualTo(Attachment.DEVICE);
    }

    @Test
    void aDriveThatLosesSynchronizationFallsSilentAndIsReset() {
        End drive = link(Technology.SATA);
        rig.deliver(
                drive,
                0,
                DamagedDwords.next(Technology.SATA, G6, 0.5, 1, 0).orElseThrow().event());
        rig.run(MS);

        assertThat(drive.node().path()).contains("DP7 DP11 DP1").endsWith("DP7");
    }

    @Test
    void aPhyWithNoLinkCountsNothing() {
        rig.powerOn();
        rig.deliver(phy.end(), 0, DamagedDwords.of(Technology.SAS, G6, 0, 1).event());
        rig.run(MS);

        assertThat(phy.machine().errorLog().get(INVALID_DWORDS)).isZero();
    }

    @Test
    void aDayCostsOnlyItsErrors() {
        List<DamagedDwords> day = windows(1e-12, 7, 86_400 * Ticks.SECOND);

        // 6e9 bits a second make 518 errors a day, give or take 23.
        assertThat(day)
                .hasSizeBetween(430, 610)
                .allMatch(window -> window.event().coded().size() < 10);
    }

    @Test
    void theSeedDecidesTheErrors() {
        assertThat(windows(1e-5, 7, MS)).isEqualTo(windows(1e-5, 7, MS)).isNotEqualTo(windows(1e-5, 8, MS));
    }

    @Test
    void anErrorBeyondTheEndOfTimeNeverComes() {
        assertThat(DamagedDwords.next(Technology.SAS, G6, Double.MIN_VALUE, 7, 0))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e-9, 0.51, Double.NaN})
    void refusesWhatIsNoErrorRate(double errorRate) {
        assertThatThrownBy(() -> DamagedDwords.next(Technology.SAS, G6, errorRate, 7, 0))
                .hasMessageContaining("is not a bit error rate");
    }
}
