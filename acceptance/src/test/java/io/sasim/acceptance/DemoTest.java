package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void failsADriveOverAndShowsWhyOnOneScreen() {
        String out = Program.sasim("demo").run().succeeded().out();

        assertThat(out.replaceAll(" +", " "))
                .containsSubsequence(
                        "disk-x exp-j:8 ACTIVE exp-i:8 STANDBY",
                        "SP25:",
                        // T1, T2, T1, T2 of the Port Selector's selection signal.
                        " 0.000000 exp-i:8 sends COMINIT",
                        " 2.000000 exp-i:8 sends COMINIT",
                        " 10.000000 exp-i:8 sends COMINIT",
                        " 12.000000 exp-i:8 sends COMINIT",
                        " 20.000000 exp-i:8 sends COMINIT",
                        "ps-x PBPS5:",
                        "disk-x sends ALIGN(0) at 3G",
                        "exp-i:8 SP22:",
                        "disk-x failed over from exp-j:8 to exp-i:8",
                        "disk-x exp-j:8 STANDBY exp-i:8 ACTIVE",
                        "disk-y exp-j:9 ACTIVE exp-i:9 STANDBY");
        assertThat(out.lines()).hasSizeLessThanOrEqualTo(40).allMatch(line -> line.length() <= 100);
    }
}
