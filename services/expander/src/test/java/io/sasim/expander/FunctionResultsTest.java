package io.sasim.expander;

import static io.sasim.expander.Host.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.simulation.bus.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which result a bad request gets, and that it does no harm. */
class FunctionResultsTest {
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            40 02 00 00 00*4                     | 01 | GPIO, though it is short too
            40 90 00 00 00*4                     | 01 | a route for a self-configuring expander, though it is short too
            40 10 1d 02 00*5 63 00*2             | 03 | too short, though there is no such phy either
            40 10 1d 01 00*8                     | 03 | as long as it says, but short of its fields
            40 00 00 00 00*5                     | 03 | no whole number of dwords
            40 10 1d 02 00*5 0c 00*6             | 10 | the first phy past the end
            40 20 ff 06 00*4 0c 08 00*22         | 10 | a list from past the end
            40 91 00 09 ffff 00*3 0c 7f 00*33    | 10 | no such phy, before the operation and the count
            40 91 00 09 00*5 0c 07 00*33         | 10 | the selection signal on no such phy
            40 10 1d 02 00*5 03 00*6             | 16 | a vacant phy
            40 91 00 09 00*5 03 7f 00*33         | 16 | a vacant phy, before the operation
            40 13 09 02 00*5 0a 00*6             | 11 | a route index of a self-configuring expander
            40 12 10 02 00*5 06 00*6             | 12 | REPORT PHY SATA with no bridge
            40 12 10 02 00*5 0b 00*6             | 12 | REPORT PHY SATA of a virtual phy
            40 91 00 09 ffff 00*3 06 07 00*33    | 12 | the selection signal with no bridge, before the count
            40 91 00 09 00*5 07 07 00*33         | 12 | the selection signal with no selector support
            40 91 00 09 00*5 06 06 00*33         | 12 | CLEAR AFFILIATION with no bridge
            40 91 00 09 ffff 00*3 06 04 00*33    | 13 | a reserved operation, before the count
            40 92 00 09 ffff 00*3 06 02 00*33    | 14 | a reserved test function, before the count
            40 20 ff 06 00*4 00 08 04 02 00*20   | 18 | a reserved descriptor type, before the filter
            40 20 ff 06 00*4 00 08 04 01 00*20   | 19 | a reserved filter
            40 91 00 09 ffff 00*3 04 06 00*33    | 1a | CLEAR AFFILIATION with none held, before the count
            40 91 00 09 0008 00*3 05 07 00*33    | 04 | a stale count, before the SAS device
            40 92 00 09 0008 00*3 06 00 00*33    | 04 | a stale count in PHY TEST FUNCTION
            40 80 00 03 0008 0000 ff 11*7 00*4   | 04 | a stale count in CONFIGURE GENERAL
            40 91 00 09 0009 00*3 05 07 00*33    | 02 | the selection signal to a SAS device
            40 91 00 09 00*5 00 01 00*33         | 02 | LINK RESET of the phy that carries the request
            40 91 00 09 00*5 00 02 00*33         | 02 | HARD RESET of the phy that carries the request
            40 91 00 09 00*5 00 03 00*33         | 02 | DISABLE of the phy that carries the request
            40 91 00 09 00*5 07 01 00*21 80 00*11    | 02 | a minimum below the hardware's
            40 91 00 09 00*5 07 01 00*22 b0 00*10    | 02 | a maximum above the hardware's
            40 91 00 09 00*5 07 01 00*21 a0 90 00*10 | 02 | a minimum above the maximum
            40 91 00 09 00*5 04 01 00*22 30 00*10    | 02 | a rate code that is no rate
            40 92 00 09 00*5 00 01 02 00*3 09 00*28  | 02 | a test of the phy that carries the request
            40 92 00 09 00*5 07 01 02 00*3 0b 00*28  | 02 | a test at a rate that the phy lacks
            40 92 00 09 00*5 07 01 3f 00*3 09 00*28  | 02 | a reserved test pattern
            """)
    void aBadRequestGetsItsResult(String request, String result, String fault) {
        assertRefused(Enclosure.shelf(), request, result);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            40 20 ff 06 00*28            | 01 | a function new in SAS-2
            40 91 00 00 00*5 04 09 00*33 | 13 | an operation new in SAS-2
            40 91 00 00 00*5 04 06 00*33 | 02 | CLEAR AFFILIATION with none held
            """)
    void aSas11ExpanderKnowsLess(String request, String result, String fault) {
        assertRefused(Enclosure.shelf().sas11(), request, result);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            40 13 09 02 0000 0004 00 0a 00*6  | 11 | a report past the last index
            40 90 00 09 0008 0004 00 0a 00*34 | 11 | a route past the last index, before the count
            40 90 00 09 0000 0000 00 04 00*34 | 11 | a route on a direct phy
            40 90 00 09 0008 0003 00 0a 00*34 | 04 | a route with a stale count
            """)
    void aRouteTableHasAnEnd(String request, String result, String fault) {
        assertRefused(Enclosure.shelf().routeIndexes(4), request, result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "40 00 00 00 00*3", "41 00 00 00 00*4"})
    void whatIsNoRequestGetsNoResponse(String frame) {
        Host host = Enclosure.of(Enclosure.shelf()).hostA();
        assertThat(host.open(ConnectionProtocol.SMP, Shelf.address(1), LinkRate.G3, hex(frame)))
                .isEqualTo(Answer.SILENCE);
    }

    private static void assertRefused(Shelf shelf, String request, String result) {
        Enclosure enclosure = Enclosure.of(shelf);
        byte[] before = enclosure.domain().save(enclosure.expander());
        assertThat(enclosure.hostA().smp(1, request)).isEqualTo(hex("41 " + request.substring(3, 6) + result + " 00"));
        assertThat(enclosure.domain().save(enclosure.expander())).isEqualTo(before);
    }
}
