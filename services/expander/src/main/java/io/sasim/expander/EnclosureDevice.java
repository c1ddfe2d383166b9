package io.sasim.expander;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.OpenReject;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.scsi.InquiryData;
import io.sasim.protocol.scsi.PrimaryCommands;
import io.sasim.protocol.scsi.ScsiReply;
import io.sasim.protocol.scsi.StandardInquiry;
import io.sasim.protocol.scsi.VpdPage;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.cable.Connection;
import io.sasim.simulation.spec.ExpanderSpec;
import java.util.HexFormat;
import java.util.List;

/** The SSP target behind a virtual phy. It has the commands that every SCSI device has, and no SES pages. */
final class EnclosureDevice {
    private EnclosureDevice() {}

    static Answer answer(ExpanderSpec expander, SasAddress address, Connection connection) {
        if (connection.protocol() != ConnectionProtocol.SSP) {
            return new Answer.Rejected(OpenReject.PROTOCOL_NOT_SUPPORTED);
        }
        InquiryData inquiry = new InquiryData(
                new StandardInquiry(
                        StandardInquiry.ENCLOSURE, expander.vendor(), expander.product(), expander.revision(), false),
                List.of(
                        VpdPage.unitSerialNumber(HexFormat.of().toHexDigits(address.value())),
                        VpdPage.deviceIdentification(address, address, 1)));
        ScsiReply reply = PrimaryCommands.answer(connection.frame(), inquiry);
        return new Answer.Response(reply.frame(), reply.data(), null);
    }
}
