package org.example.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.sasim.client.Drive;
import io.sasim.client.Fabric;
import io.sasim.client.PathState;
import io.sasim.junit.WithFabric;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@WithFabric(preset = "dual-path")
class PathKeeperTest {
    private static final byte[] PAYROLL = "payroll!".repeat(64).getBytes();

    @Test
    void dataSurvivesTheLossOfAnExpander(Fabric fabric) throws IOException {
        Drive disk = fabric.drive("disk-x");
        disk.write(0, PAYROLL);
        fabric.powerOff("exp-j");

        Keepers.ofDiskX(fabric).check();

        assertEquals(PathState.ACTIVE, disk.pathThrough("exp-i").state());
        assertArrayEquals(PAYROLL, disk.read(0));
    }

    @Test
    void aHealthyPathIsLeftAlone(Fabric fabric) throws IOException {
        Keepers.ofDiskX(fabric).check();

        assertTrue(fabric.requestsSince(0).requests().stream().allMatch(sent -> sent.function().equals("DISCOVER")));
        assertEquals("exp-j:8", fabric.drive("disk-x").status().activeEnd());
    }

    @Test
    void theLossOfBothCablesIsReported(Fabric fabric) {
        fabric.unplug("exp-j:8");
        fabric.unplug("exp-i:8");

        assertThrows(IOException.class, Keepers.ofDiskX(fabric)::check);
    }

    @Test
    @WithFabric(clock = "manual")
    void theSelectorMovesOnlyOnceTheSignalHasEnded(Fabric fabric) throws IOException {
        fabric.unplug("exp-j:8");
        fabric.clock().settle();

        Keepers.ofDiskX(fabric).check();

        fabric.clock().advance(Duration.ofMillis(15));
        assertEquals("A", fabric.selector("ps-x").status().activePort());
        fabric.clock().advance(Duration.ofMillis(10));
        assertEquals("B", fabric.selector("ps-x").status().activePort());
    }
}
