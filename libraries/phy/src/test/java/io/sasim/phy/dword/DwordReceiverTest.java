package io.sasim.phy.dword;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.coding.Disparity;
import io.sasim.protocol.coding.Dword;
import io.sasim.protocol.coding.DwordEncoder;
import io.sasim.protocol.coding.LinkPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DwordReceiverTest {
    /** D10.2 three times, after ten bits that are no character and leave the disparity alone. */
    private static final long INVALID_AT_NEGATIVE = 0b1111100000_0101010101_0101010101_0101010101L;

    private final List<String> heard = new ArrayList<>();
    private final DwordReceiver receiver = new DwordReceiver(new DwordReceiver.Listener() {
        @Override
        public void syncAcquired() {
            heard.add("acquired");
        }

        @Override
        public void syncLost() {
            heard.add("lost");
        }
    });

    /** {@code p} is an ALIGN, {@code d} a data dword and {@code x} an invalid one. All keep the disparity negative. */
    private static long coded(int kind) {
        Dword dword = kind == 'p' ? LinkPrimitive.ALIGN_0.dword() : Dword.sasData(0x4A4A4A4A);
        return kind == 'x' ? INVALID_AT_NEGATIVE : new DwordEncoder(Disparity.NEGATIVE).encode(dword);
    }

    @ParameterizedTest
    @CsvSource({
        "dddd,0,''",
        "p,1,''",
        "pdp,2,''",
        "pdpdp,3,acquired",
        "ppxpp,2,''",
        "pppx,4,acquired",
        "pppxd,5,acquired",
        "pppxdd,3,acquired",
        "pppxdx,6,acquired",
        "pppxxd,7,acquired",
        "pppxxdd,4,acquired",
        "pppxxx,8,acquired",
        "pppxxxd,9,acquired",
        "pppxxxdd,6,acquired",
        "pppxddxddxddxddxdd,3,acquired",
        "pppxxxx,0,acquired lost",
        "pppxdxdxdx,0,acquired lost",
        "pppxxxxppp,3,acquired lost acquired"
    })
    void gainsAndLosesSynchronization(String dwords, int state, String events) {
        dwords.chars().forEach(kind -> receiver.receive(coded(kind)));

        assertThat(receiver.state().label()).startsWith("SP_DWS" + state + ":");
        assertThat(String.join(" ", heard)).isEqualTo(events);
    }

    @ParameterizedTest
    @EnumSource(Disparity.class)
    void findsTheCommaAtAnyBitAndAcceptsAlignsInAnyOrder(Disparity start) {
        List<Dword> sent = List.of(
                LinkPrimitive.ALIGN_3.dword(),
                LinkPrimitive.ALIGN_3.dword(),
                LinkPrimitive.ALIGN_1.dword(),
                Dword.sasData(0x12345678),
                LinkPrimitive.ALIGN_0.dword());
        for (int offset = 0; offset < 40; offset++) {
            DwordEncoder encoder = new DwordEncoder(start);
            StringBuilder wire = new StringBuilder("01".repeat(20).substring(0, offset));
            sent.forEach(dword -> wire.append(
                    Long.toBinaryString(encoder.encode(dword) | 1L << 40).substring(1)));
            wire.append("01".repeat(20));
            DwordReceiver fresh = new DwordReceiver(new DwordReceiver.Listener() {});
            List<Dword> received = new ArrayList<>();
            for (int at = 0; at + 40 <= wire.length(); at += 40) {
                fresh.receive(Long.parseLong(wire, at, at + 40, 2)).ifPresent(received::add);
            }

            assertThat(received).as("offset %d", offset).startsWith(sent.get(3), sent.get(4));
        }
    }

    @Test
    void aCommaOutOfPositionStartsTheSearchOver() {
        receiver.receive(coded('p'));
        receiver.receive(coded('p'));
        receiver.receive(0b0101010101_0011111010_0101010101_0101010101L);

        assertThat(receiver.state()).isEqualTo(DwsState.ACQUIRE_SYNC);
    }
}
