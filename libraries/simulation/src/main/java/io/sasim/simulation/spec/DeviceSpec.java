package io.sasim.simulation.spec;

/** How one device is built. It says nothing of what the device is cabled to. */
public sealed interface DeviceSpec permits InitiatorSpec, ExpanderSpec, SelectorSpec, DriveSpec {
    String name();

    DeviceKind kind();

    /** How many cables the device takes. Its ports count from 0. */
    int ports();

    /** The public name of a port, such as {@code exp-i:8}. */
    default String endName(int port) {
        return name() + ":" + port;
    }

    /** How many parts of the device run on their own: one for each port, unless ports act on one another. */
    default int units() {
        return ports();
    }

    default int unitOf(int port) {
        return port;
    }
}
