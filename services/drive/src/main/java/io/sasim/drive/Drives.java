package io.sasim.drive;

import io.sasim.simulation.device.Bench;
import io.sasim.simulation.device.Device;
import io.sasim.simulation.device.DeviceFactory;
import io.sasim.simulation.spec.DeviceSpec;
import io.sasim.simulation.spec.DriveSpec;

/** The way in to the drive models. */
public final class Drives {
    /** Builds the SATA or SAS drive of a {@link DriveSpec}. */
    public static final DeviceFactory FACTORY = Drives::build;

    private Drives() {}

    private static Device build(DeviceSpec spec, Bench bench) {
        if (!(spec instanceof DriveSpec drive)) {
            throw new IllegalArgumentException(spec.name() + " is not a drive");
        }
        Disk disk = new Disk(drive, bench);
        return switch (drive.type()) {
            case SATA -> new SataDrive(disk, bench);
            case SAS -> new SasDrive(disk, bench);
        };
    }
}
