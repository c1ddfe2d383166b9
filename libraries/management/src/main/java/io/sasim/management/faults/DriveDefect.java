package io.sasim.management.faults;

import io.sasim.simulation.bus.DriveFaults;
import io.sasim.simulation.bus.Operation;

/** Something wrong inside a drive. The drive is told the sum of all that are active. */
sealed interface DriveDefect extends Defect permits SlowSpinUp, NoFirstFis, NotReady, MediumError, SmartFailure {
    DriveFaults symptoms();

    @Override
    default void begin(Fault fault) {
        tellDrive(fault.site());
    }

    @Override
    default void undo(Fault fault) {
        tellDrive(fault.site());
    }

    private static void tellDrive(Site site) {
        site.tell(new Operation.SetDriveFaults(site.active(DriveDefect.class).stream()
                .map(DriveDefect::symptoms)
                .reduce(DriveFaults.NONE, DriveFaults::and)));
    }
}
