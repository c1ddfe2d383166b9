package org.example.paths;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.Ports;
import io.sasim.client.Fabric;
import io.sasim.client.Sasim;
import java.io.File;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.testcontainers.containers.ComposeContainer;
import org.testcontainers.containers.ContainerState;
import org.testcontainers.containers.wait.strategy.Wait;

/** The same fabric as five containers, from a checkout of sasim: {@code mvn test -Dcompose.file=../../docker-compose.yml}. */
@EnabledIfEnvironmentVariable(named = "DOCKER_HOST", matches = ".+", disabledReason = "DOCKER_HOST names no engine")
@EnabledIfSystemProperty(named = "compose.file", matches = ".+", disabledReason = "compose.file is not set")
class FiveServicesTest {
    @Test
    void theDriveMovesAcrossTheBus() throws Exception {
        try (ComposeContainer services = new ComposeContainer(new File(System.getProperty("compose.file")))
                .withEnv("SASIM_PORT", "0") // A free one.
                .withPull(false)
                .waitingFor("gateway", Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(5)))) {
            services.start();
            ContainerState gateway = services.getContainerByServiceName("gateway").orElseThrow();
            // The file publishes the port itself, on loopback, so Testcontainers' own proxy is not needed.
            Ports ports = gateway.getContainerInfo().getNetworkSettings().getPorts();
            String port = ports.getBindings().get(ExposedPort.tcp(8080))[0].getHostPortSpec();
            Fabric fabric = Sasim.at("http://127.0.0.1:" + port).fabric("dual-path");
            fabric.powerOff("exp-j");

            Keepers.ofDiskX(fabric).check();

            assertEquals("exp-i:8", fabric.drive("disk-x").status().activeEnd());
        }
    }
}
