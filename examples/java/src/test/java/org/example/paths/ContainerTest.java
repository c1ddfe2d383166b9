package org.example.paths;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.sasim.testcontainers.SasimContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "DOCKER_HOST", matches = ".+", disabledReason = "DOCKER_HOST names no engine")
class ContainerTest {
    @Test
    void smpUtilsSeeTheFailOver() throws Exception {
        try (SasimContainer sasim = new SasimContainer().withPreset("dual-path")) {
            sasim.start();
            sasim.fabric().powerOff("exp-j");

            Keepers.ofDiskX(sasim.fabric()).check();

            String phys = sasim.exec("smp_discover", "/dev/bsg/exp-i").getStdout();
            assertTrue(phys.lines().anyMatch(line -> line.matches(" *phy +8:.*PORT_SEL\\+SATA.*")), phys);
        }
    }
}
