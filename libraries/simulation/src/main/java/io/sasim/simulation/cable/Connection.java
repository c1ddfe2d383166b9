package io.sasim.simulation.cable;

import io.sasim.protocol.ConnectionProtocol;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.SasAddress;

/**
 * One whole connection: the fields of its OPEN address frame, and what the initiator sends once it is open.
 *
 * @param frame an SMP request frame, a Register Host-to-Device FIS, or a CDB
 * @param data what follows a command that writes, else empty
 */
public record Connection(
        ConnectionProtocol protocol,
        SasAddress source,
        SasAddress destination,
        LinkRate rate,
        byte[] frame,
        byte[] data) {}
