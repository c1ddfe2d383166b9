package io.sasim.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.protocol.Ticks;
import io.sasim.simulation.spec.ExpanderSpec;
import org.junit.jupiter.api.Test;

class HotPlugTimeoutTest {
    private static long read(String timeout) {
        return Topologies.read("expanders: {exp: {hotPlugTimeout: " + timeout + "}}")
                .devices(ExpanderSpec.class)
                .get(0)
                .hotPlugTicks();
    }

    @Test
    void isFrom10To500Milliseconds() {
        assertThat(read("10ms")).isEqualTo(10 * Ticks.MILLISECOND);
        assertThat(read("500ms")).isEqualTo(500 * Ticks.MILLISECOND);
        assertThatThrownBy(() -> read("9.9ms")).hasMessageContaining("use 10ms to 500ms");
        assertThatThrownBy(() -> read("501ms")).hasMessageContaining("use 10ms to 500ms");
    }
}
