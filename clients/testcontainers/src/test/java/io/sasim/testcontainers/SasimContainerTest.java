package io.sasim.testcontainers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.client.Fabric;
import io.sasim.client.Sasim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@Tag("docker")
@EnabledIfEnvironmentVariable(
        named = "DOCKER_HOST",
        matches = ".+",
        disabledReason = "needs Docker: run scripts/test-containers")
class SasimContainerTest {
    @Test
    void toolsInsideSeeWhatTheClientDid() throws Exception {
        try (SasimContainer sasim = new SasimContainer().withToken("secret").withTopology("""
                initiators: {host: {phys: 2}}
                expanders: {left: {phys: 4}, right: {phys: 4}}
                links: [[host:0, left:0], [host:1, right:0]]
                bays: {bay: {a: "left:2", b: "right:2", drive: {type: sata}}}
                """)) {
            sasim.start();
            assertThat(sasim.exec("smp_discover", "/dev/bsg/right").getStdout())
                    .containsPattern("phy +2:.*port selector");

            sasim.fabric().drive("bay-disk0").failOverTo("right");

            assertThat(sasim.exec("smp_discover", "/dev/bsg/right").getStdout())
                    .containsPattern("phy +2:.*PORT_SEL\\+SATA");
            assertThat(sasim.exec("smp_discover", "/dev/bsg/left").getStdout())
                    .containsPattern("phy +2:.*port selector");
            try (Fabric other = sasim.client().newFabric().create()) {
                assertThat(sasim.exec(other.as("host-b"), "smp_discover", "/dev/bsg/exp-i")
                                .getStdout())
                        .containsPattern("phy +8:.*port selector");
            }
            assertThatThrownBy(() -> Sasim.at(sasim.url()).fabrics()).hasMessageEndingWith("needs a token");
        }
    }
}
