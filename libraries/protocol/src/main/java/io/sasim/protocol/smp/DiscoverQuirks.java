package io.sasim.protocol.smp;

import io.sasim.protocol.DeviceType;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.SasCrc;

/** DISCOVER responses as faulty expanders send them. Each method returns a new frame. */
public final class DiscoverQuirks {
    private DiscoverQuirks() {}

    /** Whether the bytes are an accepted DISCOVER response, of at least the size that SAS-1.1 gives it. */
    public static boolean isWhole(byte[] frame) {
        return frame.length >= SmpFunction.DISCOVER.shortResponseBytes()
                && SmpFrame.isResponse(frame)
                && SmpFrame.function(frame).orElse(null) == SmpFunction.DISCOVER
                && SmpFrame.result(frame).accepted();
    }

    /** The same request for another phy. */
    public static byte[] forPhy(byte[] request, int phy) {
        byte[] frame = request.clone();
        SmpFrame.PHY.put(frame, phy);
        return frame;
    }

    public static byte[] withAttachedAddress(byte[] response, SasAddress address) {
        byte[] frame = response.clone();
        Discover.ATTACHED_ADDRESS.put(frame, address);
        return SasCrc.seal(frame);
    }

    /** The response with a SATA or SAS drive attached, whatever its rate code says. */
    public static byte[] withDrive(byte[] response, boolean sata, SasAddress address) {
        byte[] frame = response.clone();
        Discover.DEVICE_TYPE.put(frame, DeviceType.END_DEVICE.code());
        (sata ? Discover.SATA_DEVICE : Discover.SSP_TARGET).put(frame, true);
        return withAttachedAddress(frame, address);
    }

    /** Another phy's response, with only the phy and the result made right for a vacant one. */
    public static byte[] asVacant(byte[] response, int phy) {
        byte[] frame = forPhy(response, phy);
        SmpFrame.RESULT.put(frame, FunctionResult.PHY_VACANT.code());
        return SasCrc.seal(frame);
    }
}
