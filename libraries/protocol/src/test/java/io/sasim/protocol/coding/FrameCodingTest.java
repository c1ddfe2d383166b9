package io.sasim.protocol.coding;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FrameCodingTest {
    private static final int[] FIS = {0x00308027, 0xE1234567, 0, 2, 0};

    @Test
    void theScramblerMatchesLiteSata() {
        assertThat(scrambled(new int[8]))
                .isEqualTo("C2D2768D 1F26B368 A508436C 3452D354 8A559502 BB1ABE1B FA56B73D 53F60B1B");
    }

    @Test
    void aSataFrameIsScrambledWithItsCrc() {
        int[] frame = Arrays.copyOf(FIS, FIS.length + 1);
        frame[FIS.length] = SataCrc.of(FIS);

        assertThat(frame[FIS.length]).isEqualTo(0x319FFF6F);
        assertThat(scrambled(frame)).isEqualTo("C2E2F6AA FE05F60F A508436C 3452D356 8A559502 8A854174");
    }

    @Test
    void theSasCrcIsSentLowByteFirst() {
        assertThat(SasCrc.seal(HexFormat.of().parseHex("4000000000000000")))
                .asHexString()
                .isEqualTo("40000000218750BA");
    }

    @Test
    void hashesAnAddress() {
        assertThat(HashedAddress.of(new SasAddress(0x500107534F0CFC88L))).isEqualTo(0xD0B992);
    }

    @Test
    void anOpenAddressFrameHasItsFieldsInPlace() {
        OpenAddressFrame open = new OpenAddressFrame(
                true,
                ConnectionProtocol.STP,
                LinkRate.G3,
                0xFFFF,
                new SasAddress(0x5000000000000108L),
                new SasAddress(0x5000000000000A00L));
        byte[] frame = open.encode();

        assertThat(frame)
                .hasSize(32)
                .asHexString()
                .startsWith("A109FFFF50000000000001085000000000000A00" + "00".repeat(8));
        assertThat(OpenAddressFrame.decode(frame)).contains(open);
        frame[5] ^= 1;
        assertThat(OpenAddressFrame.decode(frame)).isEmpty();
    }

    private static String scrambled(int[] dwords) {
        return Arrays.stream(dwords)
                .map(new Scrambler()::apply)
                .mapToObj(HexFormat.of().withUpperCase()::toHexDigits)
                .collect(Collectors.joining(" "));
    }
}
