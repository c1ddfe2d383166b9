package io.sasim.phy.dword;

import static io.sasim.protocol.LinkRate.G3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sasim.phy.dword.CapturedConnection.FlowControl;
import io.sasim.phy.dword.CapturedConnection.Span;
import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.coding.Disparity;
import io.sasim.protocol.coding.Dword;
import io.sasim.protocol.coding.LinkPrimitive;
import io.sasim.protocol.coding.OpenAddressFrame;
import io.sasim.protocol.coding.Scrambler;
import io.sasim.simulation.cable.CableEvent.Pattern;
import io.sasim.simulation.spec.Technology;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DwordCaptureTest {
    private static final SasAddress INITIATOR = new SasAddress(0x5000000000000A00L);
    private static final SasAddress TARGET = new SasAddress(0x5000000000000108L);

    @Test
    void showsEachDwordsNameCharactersBitsAndReason() {
        List<CapturedDword> dwords =
                new DwordCapture(TransmitterRole.SATA_DEVICE, Pattern.SYNC, G3, null, false, 3).dwords();

        assertThat(dwords).map(CapturedDword::name).containsExactly("ALIGN(0)", "ALIGN(0)", "SATA_SYNC");
        assertThat(dwords.get(0))
                .isEqualTo(new CapturedDword(
                        "ALIGN(0)",
                        List.of("K28.5", "D10.2", "D10.2", "D27.3"),
                        List.of("0011111010", "0101010101", "0101010101", "0010011100"),
                        AlignReason.SATA_PAIR,
                        null));
    }

    @ParameterizedTest
    @CsvSource({"SATA_HOST,D10_2,D10.2", "SAS_TARGET,ALIGN_0,ALIGN(0)", "SAS_TARGET,ALIGN_1,ALIGN(1)"})
    void speedNegotiationRepeatsOneDword(TransmitterRole role, Pattern line, String name) {
        assertThat(new DwordCapture(role, line, G3, null, false, 8).dwords())
                .map(CapturedDword::name)
                .hasSize(8)
                .containsOnly(name);
    }

    @Test
    void aReceiverReadsTheOpenAddressFrameFromTheBits() {
        var connection = new CapturedConnection(
                ConnectionProtocol.SSP, G3, INITIATOR, TARGET, Span.CLOSE, false, FlowControl.NONE, 0);
        DwordReceiver receiver = new DwordReceiver(new DwordReceiver.Listener() {});
        receiver.startInSync(Disparity.NEGATIVE);
        List<Dword> received = new DwordCapture(
                        TransmitterRole.SAS_INITIATOR, Pattern.IDLE_DWORDS, G3, connection, false, 256)
                .dwords().stream()
                        .map(dword -> receiver.receive(Long.parseLong(String.join("", dword.codes()), 2))
                                .orElseThrow())
                        .toList();
        ByteBuffer frame = ByteBuffer.allocate(32);
        Scrambler scrambler = new Scrambler();
        received.subList(received.indexOf(LinkPrimitive.SOAF.dword()) + 1, received.indexOf(LinkPrimitive.EOAF.dword()))
                .forEach(dword -> frame.putInt(scrambler.apply(dword.sasValue())));

        assertThat(OpenAddressFrame.decode(frame.array()))
                .contains(new OpenAddressFrame(true, ConnectionProtocol.SSP, G3, 0xFFFF, TARGET, INITIATOR));
    }

    @ParameterizedTest
    @CsvSource({
        "SAS_TARGET,IDLE_DWORDS,SSP,G3,0,count must be from 1 to 65536",
        "SAS_TARGET,IDLE_DWORDS,SSP,G6,8,a 3G link cannot carry a 6G connection",
        "SATA_DEVICE,SYNC,SSP,G3,8,a SATA link carries no SSP connection",
        "SAS_TARGET,ALIGN_0,SSP,G3,8,the link is not up"
    })
    void refusesWhatNoLinkCarries(
            TransmitterRole role, Pattern line, ConnectionProtocol protocol, LinkRate rate, int count, String message) {
        var connection = CapturedConnection.inside(protocol, rate, INITIATOR, TARGET);

        assertThatThrownBy(() -> new DwordCapture(role, line, G3, connection, false, count))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "4", tries = 3000)
    void everyCaptureThatIsAcceptedHasItsCountAndItsWholeConnection(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TransmitterRole role = pick(random, TransmitterRole.values());
        DwordCapture capture;
        try {
            var connection = new CapturedConnection(
                    pick(random, ConnectionProtocol.values()),
                    pick(random, LinkRate.values()),
                    INITIATOR,
                    TARGET,
                    pick(random, Span.values()),
                    random.nextBoolean(),
                    random.nextBoolean() ? FlowControl.NONE : pick(random, FlowControl.values()),
                    random.nextInt(4) == 0 ? random.nextInt(-200, 201) : 0);
            capture = new DwordCapture(
                    role,
                    role.link() == Technology.SATA ? Pattern.SYNC : Pattern.IDLE_DWORDS,
                    pick(random, LinkRate.values()),
                    connection,
                    random.nextInt(4) == 0,
                    (1 << random.nextInt(12)) + random.nextInt(3));
        } catch (IllegalArgumentException refused) {
            return;
        }
        List<CapturedDword> dwords = capture.dwords();

        assertThat(dwords).hasSize(capture.count());
        if (capture.connection().span() == Span.CLOSE) {
            assertThat(dwords)
                    .filteredOn(dword -> dword.name().startsWith("CLOSE"))
                    .hasSize(3);
        }
    }

    private static <T> T pick(SplittableRandom random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
