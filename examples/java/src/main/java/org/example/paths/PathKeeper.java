package org.example.paths;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The program under test. It keeps a SATA drive behind a Port Selector reachable, by SMP alone, and knows nothing of sasim. */
public final class PathKeeper {
    /** The phy of an expander that leads to one host port of the selector. */
    public record Path(String expander, int phy) {}

    private static final int DISCOVER = 0x10;
    private static final int PHY_CONTROL = 0x91;
    private static final int TRANSMIT_SATA_PORT_SELECTION_SIGNAL = 0x07;
    // Bits of byte 15 in the response to DISCOVER.
    private static final int ATTACHED_SATA_PORT_SELECTOR = 0x80;
    private static final int ATTACHED_SATA_DEVICE = 0x01;

    private final Smp smp;
    private final List<Path> paths;

    public PathKeeper(Smp smp, Path... paths) {
        this.smp = smp;
        this.paths = List.of(paths);
    }

    /** One round of monitoring. If no path has the drive, it selects one that has the selector, and returns that. */
    public Optional<Path> check() throws IOException {
        if (paths.stream().anyMatch(path -> shows(path, ATTACHED_SATA_DEVICE))) {
            return Optional.empty();
        }
        Path standby = paths.stream()
                .filter(path -> shows(path, ATTACHED_SATA_PORT_SELECTOR))
                .findFirst()
                .orElseThrow(() -> new IOException("no path to the drive is left"));
        byte[] request = request(PHY_CONTROL, 44, standby);
        request[10] = TRANSMIT_SATA_PORT_SELECTION_SIGNAL;
        send(standby, request);
        return Optional.of(standby);
    }

    private boolean shows(Path path, int bit) {
        try {
            return (send(path, request(DISCOVER, 16, path))[15] & bit) != 0;
        } catch (IOException expanderIsGone) {
            return false;
        }
    }

    private byte[] send(Path path, byte[] request) throws IOException {
        byte[] response = smp.send(path.expander(), request);
        if (response[2] != 0) {
            throw new IOException("%s gave function result %02xh".formatted(path.expander(), response[2]));
        }
        return response;
    }

    private static byte[] request(int function, int length, Path path) {
        byte[] frame = new byte[length];
        frame[0] = 0x40;
        frame[1] = (byte) function;
        frame[9] = (byte) path.phy();
        return frame;
    }
}
