package io.sasim.acceptance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** A capture in each form that smp_utils prints, and in each wrapping that the importer takes off. */
final class CaptureSeeds {
    private static final String SUMMARY = """
            $ smp_discover /dev/bsg/expander-2:0
              phy   0:U:attached:[500605b000000a00:01  i(SSP+STP+SMP)]  12 Gbps
              phy   1: inaccessible (phy vacant)
              phy   2:T:disabled
              phy   3:T:port selector
              phy   4:T:attached:[50000000000002ff:00 exp t(SMP)]  6 Gbps
              phy   5:T:attached:[50000000000001f5:00  t(PORT_SEL+SATA)]  3 Gbps  dsn=1
              phy   6:D:attached:[50000000000001fd:00  V i(SMP) t(SSP)]  12 Gbps
            $ smp_rep_general /dev/bsg/expander-2:0
            Report general response:
              expander route indexes: 64
              number of phys: 8
            $ smp_discover_list /dev/bsg/expander-2:1
            > phy   0:S:attached:[50000000000001ff:04 exp t(SMP)]  6 Gbps
            > phy   1:T:attached:[5000c50000000011:00  t(SSP)]  3 Gbps
            """;

    private static final String LONG_FORM = """
            $ smp_rep_manufacturer /dev/bsg/expander-3:0
            Report manufacturer response:
              vendor identification: ACME
              product identification: SHELF 12
              product revision level: 0100
            $ smp_discover --phy=2 /dev/bsg/expander-3:0
            Discover response:
              phy identifier: 2
              attached SAS device type: SAS or SATA device
              negotiated logical link rate: phy enabled, 3 Gbps
              attached initiator: ssp=0 stp=0 smp=0 sata_host=0
              attached sata port selector: 1
              attached target: ssp=0 stp=0 smp=0 sata_device=1
              SAS address: 0x50000000000003ff
              attached SAS address: 0x50000000000003f2
              attached phy identifier: 0
              hardware minimum physical link rate: 1.5 Gbps
              hardware maximum physical link rate: 6 Gbps
              virtual phy: 0
              routing attribute: table
            """;

    private static final String LISTED = """
            $ smp_discover --list --phy=1 /dev/bsg/expander-4:0
            sas_addr=0x50000000000004ff
            phy_id=1
              att_dev_type=1
              att_phy_id=0
              att_sas_addr=0x5000c50000000041
              att_ssp_targ=1
              hw_max_p_lrate=11
              hw_min_p_lrate=9
              neg_log_lrate=10
              routing_attr=2
              virt_phy=0
            """;

    private static final String TWO_HOSTS = """
            $ pdsh -w n1,n2 smp_discover /dev/bsg/expander-0:0
            n1:   phy   4:T:attached:[50000000000001f4:00  t(PORT_SEL+SATA)]  3 Gbps
            n2:   phy   4:T:port selector
            n1:   phy   5:T:attached:[5000c50000000031:00  t(SSP)]  6 Gbps
            n2:   phy   5:T:attached:[5000c50000000032:01  t(SSP)]
            6 Gbps
            """;

    private CaptureSeeds() {}

    static List<byte[]> all() {
        return List.of(
                SUMMARY.getBytes(UTF_8),
                LONG_FORM.getBytes(UTF_8),
                LISTED.getBytes(UTF_8),
                TWO_HOSTS.getBytes(UTF_8),
                TWO_HOSTS.getBytes(UTF_16),
                LISTED.replace("=", "=3D").getBytes(UTF_8),
                SUMMARY.replace("\n", "<br>").replace("  ", "&nbsp; ").getBytes(UTF_8),
                ("{\"stdout\": \"" + LONG_FORM.replace("\n", "\\n") + "\"}").getBytes(UTF_8));
    }
}
