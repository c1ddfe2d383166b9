package io.sasim.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.simulation.spec.DriveSpec;
import io.sasim.simulation.spec.ExpanderSpec;
import io.sasim.simulation.spec.SelectorSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PresetsTest {
    static List<String> names() {
        return Presets.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void presetIsLegalAndItsFullFormReadsBack(String name) {
        Topology preset = Presets.load(name);

        assertThat(preset.name()).isEqualTo(name);
        assertThat(preset.warnings()).isEmpty();
        assertThat(Topologies.read(TopologyDocument.json(preset))).isEqualTo(preset);
        assertThat(Topologies.read(TopologyDocument.yaml(preset))).isEqualTo(preset);
    }

    @ParameterizedTest
    @CsvSource({
        "dual-path,3,3,2",
        "two-sata-hosts,1,1,0",
        "shelf-24,24,24,2",
        "shelf-90,90,90,6",
        "cascade,12,12,6",
        "mixed,10,4,2"
    })
    void presetHasWhatItsDescriptionSays(String name, int drives, int selectors, int expanders) {
        Topology preset = Presets.load(name);

        assertThat(preset.devices(DriveSpec.class)).hasSize(drives);
        assertThat(preset.devices(SelectorSpec.class)).hasSize(selectors);
        assertThat(preset.devices(ExpanderSpec.class)).hasSize(expanders);
    }

    @Test
    void dualPathHasTheUsualBridgeAddresses() {
        Topology topology = Presets.load("dual-path");

        assertThat(topology.devices(ExpanderSpec.class).get(0).phys().get(8).stpAddress())
                .hasToString("0x50000000000001f8");
        assertThat(topology.links()).hasSize(25).contains(new Link(new End("exp-j", 8), new End("ps-x", 0)));
    }

    @Test
    void misspeltPresetGetsASuggestion() {
        assertThatThrownBy(() -> Presets.load("dual-pth")).hasMessageEndingWith("did you mean 'dual-path'?");
    }
}
