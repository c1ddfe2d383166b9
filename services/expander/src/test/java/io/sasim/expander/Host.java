package io.sasim.expander;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;
import io.sasim.protocol.smp.Discover;
import io.sasim.protocol.smp.FunctionResult;
import io.sasim.protocol.smp.PhyControl;
import io.sasim.protocol.smp.PhyOperation;
import io.sasim.protocol.smp.ReportGeneral;
import io.sasim.protocol.smp.ReportPhySata;
import io.sasim.protocol.smp.SmpFrame;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.cable.Connection;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An initiator in a {@link Domain}, and what a test sends from it. */
record Host(Domain domain, int device, SasAddress address) {
    static Host attach(Domain domain, long address, int expander, int... phys) {
        SasAddress own = new SasAddress(address);
        return new Host(domain, domain.attach(Peers.initiator(own, phys.length), expander, phys), own);
    }

    /** Hexadecimal bytes, where {@code 00*5} stands for five. */
    static byte[] hex(String text) {
        StringBuilder digits = new StringBuilder();
        Matcher run = Pattern.compile("(\\p{XDigit}+)(?:\\*(\\d+))?").matcher(text);
        while (run.find()) {
            digits.append(run.group(1).repeat(run.group(2) == null ? 1 : Integer.parseInt(run.group(2))));
        }
        return HexFormat.of().parseHex(digits);
    }

    Answer open(ConnectionProtocol protocol, SasAddress destination, LinkRate rate, byte[] frame) {
        return domain.open(device, new Connection(protocol, address, destination, rate, frame, new byte[0]));
    }

    Answer stp(int shelf, int phy) {
        return open(ConnectionProtocol.STP, Shelf.address(shelf, phy), LinkRate.G3, new byte[0]);
    }

    Answer ssp(SasAddress destination, LinkRate rate) {
        return open(ConnectionProtocol.SSP, destination, rate, new byte[0]);
    }

    /** The response, whose CRC is checked here. */
    byte[] smp(int shelf, byte[] request) {
        Answer answer = open(ConnectionProtocol.SMP, Shelf.address(shelf), LinkRate.G1_5, request);
        assertThat(answer).isInstanceOf(Answer.Response.class);
        byte[] frame = ((Answer.Response) answer).frame();
        assertThat(SasCrc.isValid(frame)).as("CRC").isTrue();
        return frame;
    }

    /** The response without its CRC. */
    byte[] smp(int shelf, String request) {
        byte[] frame = smp(shelf, hex(request));
        return Arrays.copyOf(frame, frame.length - SasCrc.BYTES);
    }

    Discover discover(int shelf, int phy) {
        return Discover.decode(smp(shelf, Discover.request(phy)));
    }

    ReportPhySata sata(int shelf, int phy) {
        return ReportPhySata.decode(smp(shelf, ReportPhySata.request(phy)));
    }

    int changeCount(int shelf) {
        return ReportGeneral.decode(smp(shelf, ReportGeneral.request())).expanderChangeCount();
    }

    FunctionResult control(int shelf, int phy, PhyOperation operation) {
        return SmpFrame.result(smp(shelf, PhyControl.of(phy, operation).encode()));
    }

    int broadcastsReceived() {
        return Collections.frequency(domain.broadcasts, device);
    }
}
