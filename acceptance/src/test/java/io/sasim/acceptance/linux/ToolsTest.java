package io.sasim.acceptance.linux;

import io.sasim.acceptance.Server;
import org.junit.jupiter.api.Test;

/** Debian's tools against one JVM. */
class ToolsTest {
    private final ToolChecks checks = new ToolChecks(Server.shared().url());

    @Test
    void smpUtilsFailADriveOver() {
        checks.smpUtilsFailADriveOver();
    }

    @Test
    void smpUtilsAgreeWithTheJson() {
        checks.smpUtilsAgreeWithTheJson();
    }

    @Test
    void otherSmpFunctionsAreUnknown() {
        checks.otherSmpFunctionsAreUnknown();
    }

    @Test
    void scsiToolsShowTheDrives() {
        checks.scsiToolsShowTheDrives();
    }

    @Test
    void dataOutlivesAFailOver() {
        checks.dataOutlivesAFailOver();
    }
}
