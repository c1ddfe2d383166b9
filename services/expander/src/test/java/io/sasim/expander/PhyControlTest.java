package io.sasim.expander;

import static io.sasim.expander.Host.hex;
import static io.sasim.protocol.smp.PhyOperation.TRANSMIT_SATA_PORT_SELECTION_SIGNAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.DeviceType;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.NegotiatedRate;
import io.sasim.protocol.OobSignal;
import io.sasim.protocol.OpenReject;
import io.sasim.protocol.ResetReason;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.Ticks;
import io.sasim.protocol.smp.Discover;
import io.sasim.protocol.smp.PhyControl;
import io.sasim.protocol.smp.PhyOperation;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.cable.CableEvent;
import io.sasim.simulation.trace.TraceLine;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhyControlTest {
    private final Enclosure enclosure = Enclosure.of(Enclosure.shelf());
    private final Domain domain = enclosure.domain();
    private final Host host = enclosure.hostA();

    @Test
    void theSelectionSignalIsFiveCominitsDuringWhichTheBitIsClear() {
        domain.trace.clear();
        assertThat(host.smp(1, "40 91 00 09 00*5 08 07 00*33")).isEqualTo(hex("41 91 00 00"));
        domain.run(15 * Ticks.MILLISECOND);
        assertThat(host.discover(1, 8).attachedSataPortSelector()).isFalse();
        assertThat(status(8).state()).isEqualTo("SP25:SATA_SPSS_Pending");

        domain.run(15 * Ticks.MILLISECOND);
        long start = domain.trace.get(0).time();
        assertThat(domain.trace.stream()
                        .filter(line -> line.port() == 8
                                && line instanceof TraceLine.Transmitted sent
                                && sent.event().equals(CableEvent.Oob.of(OobSignal.COMINIT)))
                        .map(line -> Ticks.toNs(line.time() - start)))
                .containsExactly(0L, 2_000_000L, 10_000_000L, 12_000_000L, 20_000_000L);
        assertThat(status(8).state()).isEqualTo("SP1:OOB_AwaitCOMX");
        assertThat(host.discover(1, 8).negotiatedRate()).isEqualTo(NegotiatedRate.PORT_SELECTOR);
    }

    @Test
    void onlyThePublishedRulesCountTheSelectorBit() {
        Enclosure published = Enclosure.of(Enclosure.shelf().published());
        published.domain().settle();
        domain.settle();
        assertThat(host.discover(1, 8).phyChangeCount()).isZero();
        assertThat(published.hostA().discover(1, 8).phyChangeCount()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 11})
    void aDisabledPhyStaysDownUntilALinkReset(int phy) {
        Discover before = host.discover(1, phy);
        host.control(1, phy, PhyOperation.DISABLE);
        domain.settle();
        assertThat(host.discover(1, phy))
                .returns(NegotiatedRate.DISABLED, Discover::negotiatedRate)
                .returns(SasAddress.NONE, Discover::attachedSasAddress)
                .returns(before.phyChangeCount() + 1, Discover::phyChangeCount);
        assertThat(host.control(1, phy, TRANSMIT_SATA_PORT_SELECTION_SIGNAL).accepted())
                .isFalse();

        host.control(1, phy, PhyOperation.LINK_RESET);
        domain.settle();
        assertThat(host.discover(1, phy))
                .returns(before.negotiatedRate(), Discover::negotiatedRate)
                .returns(before.attachedSasAddress(), Discover::attachedSasAddress)
                .returns(ResetReason.PHY_CONTROL, Discover::reason);
    }

    @Test
    void aResetInProgressHasACodeFromSas2On() {
        Host old = Enclosure.of(Enclosure.shelf().sas11()).hostA();
        old.control(1, 4, PhyOperation.LINK_RESET);
        host.control(1, 4, PhyOperation.LINK_RESET);
        assertThat(old.discover(1, 4).negotiatedRate()).isEqualTo(NegotiatedRate.UNKNOWN);
        assertThat(host.discover(1, 4).negotiatedRate()).isEqualTo(NegotiatedRate.RESET_IN_PROGRESS);
    }

    @Test
    void aHardResetReachesASasDrive() {
        host.control(1, 5, PhyOperation.HARD_RESET);
        domain.settle();
        assertThat(host.discover(1, 5).attachedReason()).isEqualTo(ResetReason.HARD_RESET);
    }

    @Test
    void programmedRatesWaitForTheNextLinkReset() {
        host.smp(1, "40 91 00 09 00*5 05 00 01 00*20 90 a0 0000 03 00*7");
        domain.settle();
        assertThat(Arrays.copyOfRange(host.smp(1, Discover.request(5)), 40, 44)).isEqualTo(hex("98 ab 01 03"));
        assertThat(host.discover(1, 5).negotiatedRate()).isEqualTo(NegotiatedRate.G12);

        host.control(1, 5, PhyOperation.LINK_RESET);
        host.smp(1, "40 91 00 09 00*5 04 01 00*22 80 00*10");
        domain.settle();
        assertThat(host.discover(1, 5).negotiatedRate()).isEqualTo(NegotiatedRate.G6);
        assertThat(host.discover(1, 4).negotiatedRate()).isEqualTo(NegotiatedRate.G1_5);
    }

    @Test
    void aSataDriveKeepsTheNameThatItIsGivenUntilItsLinkGoes() {
        host.smp(1, "40 91 00 09 00*5 04 09 00*13 5000c50012345678 00*12");
        assertThat(host.discover(1, 4).attachedDeviceName()).isEqualTo(new SasAddress(0x5000_C500_1234_5678L));
        host.control(1, 4, PhyOperation.LINK_RESET);
        domain.settle();
        assertThat(host.discover(1, 4).attachedDeviceName()).isEqualTo(SasAddress.NONE);
    }

    @Test
    void requestsThatChangeNothingAreNotJournaled() {
        domain.disturbed = false;
        for (PhyOperation operation :
                List.of(PhyOperation.NOP, PhyOperation.CLEAR_ERROR_LOG, PhyOperation.CLEAR_STP_I_T_NEXUS_LOSS)) {
            assertThat(host.control(1, 4, operation).accepted()).isTrue();
        }
        assertThat(domain.disturbed).isFalse();
    }

    @Test
    void aLinkResetReleasesSpinupHold() {
        Enclosure held = Enclosure.of(Enclosure.shelf().spinupHold());
        assertThat(Arrays.copyOfRange(held.hostA().smp(1, Discover.request(9)), 12, 16))
                .isEqualTo(hex("00 03 00 81"));
        assertThat(held.hostA().discover(1, 9).attachedSasAddress()).isEqualTo(Shelf.address(1, 9));
        assertThat(held.hostA().stp(1, 9)).isEqualTo(new Answer.Rejected(OpenReject.NO_DESTINATION));

        held.hostA().control(1, 9, PhyOperation.LINK_RESET);
        held.domain().settle();
        assertThat(held.hostA().stp(1, 9)).isEqualTo(Peers.ARRIVED);
    }

    @Test
    void aPhyTestTakesTheLinkDownUntilItIsStopped() {
        String start = "40 92 00 09 00*5 05 01 02 00*3 09 00*28";
        assertThat(host.smp(1, start)).isEqualTo(hex("41 92 00 00"));
        domain.settle();
        assertThat(host.smp(1, start)).isEqualTo(hex("41 92 15 00"));
        assertThat(host.discover(1, 5).attachedDeviceType()).isEqualTo(DeviceType.NONE);

        assertThat(host.smp(1, "40 92 00 09 00*5 05 00*34")).isEqualTo(hex("41 92 00 00"));
        domain.settle();
        assertThat(host.discover(1, 5))
                .returns(Enclosure.SAS_DRIVE, Discover::attachedSasAddress)
                .returns(ResetReason.PHY_TEST_FUNCTION_STOPPED, Discover::reason);
    }

    @Test
    void changeCountsWrap() {
        // Each reset of the virtual phy is two changes, and takes no time. 9 + 2 * 32763 is FFFFh.
        byte[] reset = PhyControl.of(11, PhyOperation.LINK_RESET).encode();
        for (int i = 0; i < 32_763; i++) {
            host.open(ConnectionProtocol.SMP, Shelf.address(1), LinkRate.G3, reset);
        }
        assertThat(host.changeCount(1)).isEqualTo(0xFFFF);
        host.control(1, 11, PhyOperation.DISABLE);
        assertThat(host.discover(1, 11))
                .returns(1, Discover::expanderChangeCount)
                .returns(65_527 % 256, Discover::phyChangeCount);
    }

    private Answer.PortStatus status(int phy) {
        return (Answer.PortStatus) domain.call(enclosure.expander(), new Operation.Inspect(phy));
    }
}
