package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The commands that talk to a server. docs/command-line.md shows their tables, and is tested too. */
class ClientCommandsTest {
    private final ServedFabric fabric = Server.shared().newFabricFromPreset("dual-path");

    @AfterEach
    void delete() {
        fabric.close();
    }

    @Test
    void jsonIsTheServersOwn() {
        assertThat(fabric.sasim("failover", "disk-x", "--to", "exp-i", "--json")
                        .run()
                        .succeeded()
                        .json()
                        .get("to")
                        .asString())
                .isEqualTo("exp-i:8");
        assertThat(fabric.sasim("paths", "--json").run().succeeded().json())
                .isEqualTo(fabric.http().json("/paths"));
        assertThat(fabric.sasim("discover", "--json", "--initiator", "host-b")
                        .run()
                        .succeeded()
                        .json())
                .isEqualTo(fabric.http().json("/discovery?initiator=host-b"));
    }

    @Test
    void oneRefusedDriveAmongAllIsARefusal() {
        fabric.http().put("/drives/disk-x/blocks/0", new byte[512]).expect(200);

        Outcome all = fabric.sasim("failover", "--all", "--to", "exp-i", "--initiator", "host-b")
                .run()
                .exited(1);

        assertThat(all.out()).containsPattern("disk-x .* failed\ndisk-y .* up after");
        assertThat(all.err()).hasLineCount(1).contains("host-a", "[AFFILIATION_HELD]");
    }

    @Test
    void theStatusTellsWhoseFaultItIs() {
        assertThat(fabric.sasim("paths", "disk-q").run().exited(1).err())
                .hasLineCount(1)
                .contains("no drive 'disk-q'");
        assertThat(fabric.sasim("failover", "disk-x").run().exited(2).err())
                .hasLineCount(1)
                .contains("--to");
        assertThat(fabric.sasim("paths", "--url", "ftp://x y").run().exited(2).err())
                .hasLineCount(1)
                .contains("--url");
        assertThat(Program.sasim("paths").run().exited(3).err()).hasLineCount(1).contains("sasim serve");
    }
}
