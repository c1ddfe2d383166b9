package io.sasim.acceptance.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Server;
import org.junit.jupiter.api.Test;

/** The nodes and the sysfs tree, as the fabric changes under a running program. */
class ViewTest {
    private static Workstation user(String preset) {
        return Workstation.withPreset(Server.shared().url(), preset);
    }

    @Test
    void lookingChangesNothing() {
        try (Workstation user = user("dual-path")) {
            String before = user.http().get("/scenario").expect(200).text();

            assertThat(user.exec("lsscsi; cat /sys/block/sd?/size"))
                    .contains("ATA      SASIM SATA DISK", "1953125000\n".repeat(3));
            assertThat(user.http()
                            .json("/expanders/exp-j/phys/8/sata")
                            .get("affiliationValid")
                            .asBoolean())
                    .isFalse();
            assertThat(user.http().get("/scenario").text()).isEqualTo(before);
        }
    }

    @Test
    void aPulledDriveGoesAndTheOthersKeepTheirNames() {
        try (Workstation user = user("dual-path")) {
            assertThat(user.exec("""
                            exec 3</dev/sdb
                            curl -fso /dev/null -d '{"type": "unplug", "at": "disk-x", "name": "pull"}' $API/faults
                            echo /dev/sd? $(readlink /dev/disk/by-name/disk-y)
                            curl -fso /dev/null -X DELETE $API/faults/pull
                            echo /dev/sd? /sys/class/scsi_disk/*
                            head -c 1 <&3 2>&1 || true
                            curl -fso /dev/null -X POST $API/reset
                            ls /sys/block/sdb/device/scsi_disk
                            """)).isEqualTo("""
                            /dev/sda /dev/sdc ../../sdc
                            /dev/sda /dev/sdb /dev/sdc /sys/class/scsi_disk/0:0:0:0 /sys/class/scsi_disk/0:0:2:0 /sys/class/scsi_disk/0:0:3:0
                            head: error reading 'standard input': Input/output error
                            0:0:1:0
                            """);
        }
    }

    @Test
    void anExpanderThatHangsKeepsItsDevicesAndOneWithNoPowerDoesNot() {
        try (Workstation user = user("dual-path")) {
            assertThat(user.exec("""
                            echo /dev/sd?
                            curl -fso /dev/null -d '{"type": "hang", "at": "exp-j"}' $API/faults
                            echo /dev/sd?
                            smp_rep_general /dev/bsg/exp-j >/dev/null 2>&1 || echo $?
                            curl -fso /dev/null -d '{"type": "power-off", "at": "exp-j"}' $API/faults
                            echo /dev/sd? /dev/bsg/expander*
                            """))
                    .isEqualTo("/dev/sda /dev/sdb /dev/sdc\n".repeat(2) + "99\n/dev/sda /dev/bsg/expander-0:0\n");
        }
    }

    @Test
    void aPhyIsReadAndControlledThroughSysfs() {
        try (Workstation user = user("dual-path")) {
            assertThat(user.exec("""
                            cd /sys/class/sas_phy/phy-0:1:8
                            exec 3</dev/sdb
                            cat sas_address device_type target_port_protocols negotiated_linkrate invalid_dword_count
                            cat /sys/class/sas_phy/phy-0:0:8/negotiated_linkrate /sys/class/sas_phy/phy-0:0/initiator_port_protocols
                            echo 1.5 Gbit >maximum_linkrate; cat negotiated_linkrate
                            head -c 512 <&3 | wc -c
                            { echo fast >maximum_linkrate; } 2>/dev/null || echo refused
                            sh -c 'echo 0 >enable'; cat enable negotiated_linkrate
                            /bin/echo 1 >link_reset; cat enable
                            cat /sys/class/sas_port/port-0:1/num_phys; readlink device/port
                            """)).isEqualTo("""
                            0x50000000000002f8
                            end device
                            sata
                            3.0 Gbit
                            0

                            smp, stp, ssp
                            1.5 Gbit
                            512
                            refused
                            0
                            Phy disabled
                            1
                            4
                            ../port-0:1:8
                            """);
        }
    }

    @Test
    void theOtherHostIsLockedOutByAnAffiliation() {
        try (Workstation user = user("dual-path")) {
            Outcome second = user.shell(
                            "sasim exec sg_turs /dev/sg1; export SASIM_INITIATOR=host-b; sasim exec sh -c 'sg_turs -v /dev/sg1; cat /dev/sdb'")
                    .run();

            assertThat(second.exited(1).err()).contains("DID_NO_CONNECT", "/dev/sdb: Input/output error");
        }
    }

    @Test
    void aCascadeNests() {
        try (Workstation user = user("cascade")) {
            assertThat(
                            user.exec(
                                    "realpath /sys/class/bsg/exp-i3/device; cat /sys/class/bsg/exp-i3/device/sas_expander/*/level"))
                    .endsWith("/host0/port-0:0/expander-0:0/port-0:0:12/expander-0:2/port-0:2:12/expander-0:4\n2\n");
        }
    }

    @Test
    void aLargeShelfGoesOnPastSdz() {
        try (Workstation user = user("shelf-90")) {
            assertThat(user.exec("ls /sys/block | wc -l; cat /sys/block/sd{q,aa}/dev"))
                    .isEqualTo("90\n65:0\n65:160\n");
        }
    }

    @Test
    void aSataHostHasADiskAndNoSasClasses() {
        try (Workstation user = user("two-sata-hosts")) {
            assertThat(
                            user.exec(
                                    "lsscsi -t; ls /sys/class/sas_host; hdparm -C /dev/sda; SASIM_INITIATOR=host-b ls /sys/block"))
                    .matches(
                            "\\[0:0:0:0] +disk +sata:\\w{16} +/dev/sda *\n\n/dev/sda:\n drive state is: +active/idle\n");
        }
    }
}
