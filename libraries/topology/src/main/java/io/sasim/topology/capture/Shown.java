package io.sasim.topology.capture;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What DISCOVER showed on a phy. */
enum Shown {
    EMPTY,
    VACANT,
    DISABLED,
    SPINUP_HOLD,
    INACTIVE_SELECTOR,
    /** A state in passing or a failure, such as "reset problem", which says nothing of the device. */
    NO_LINK,
    EXPANDER,
    INITIATOR,
    SATA_HOST,
    SAS_TARGET,
    SATA_DRIVE,
    /** An end device whose protocols the capture leaves out. */
    END_DEVICE,
    ENCLOSURE;

    boolean isDevice() {
        return compareTo(EXPANDER) >= 0;
    }

    /** The state that the tools' words name, packed, in the summary or the long form. */
    static Optional<Shown> ofState(String words) {
        if (words.contains("vacant")) {
            return Optional.of(VACANT);
        }
        if (words.contains("disabled")) {
            return Optional.of(DISABLED);
        }
        if (words.replace("-", "").contains("spinup")) {
            return Optional.of(SPINUP_HOLD);
        }
        if (words.contains("portselector")) {
            return Optional.of(INACTIVE_SELECTOR);
        }
        if (words.contains("unknown") && !words.contains("functionresult")) {
            return Optional.of(EMPTY);
        }
        return Stream.of("resetproblem", "resetinprogress", "unsupported", "negotiationfailed", "functionresult")
                        .anyMatch(words::contains)
                ? Optional.of(NO_LINK)
                : Optional.empty();
    }

    /** The kind of an end device, from the lower-case names of its protocols. */
    static Shown ofEndDevice(boolean virtual, Set<String> initiator, Set<String> target) {
        if (virtual) {
            return ENCLOSURE;
        }
        if (target.contains("sata")) {
            return SATA_DRIVE;
        }
        if (initiator.contains("sata")) {
            return SATA_HOST;
        }
        // A host adapter may be a target as well. A drive may be an SSP initiator, and an enclosure processor an SMP
        // one.
        if (initiator.size() > 1 || initiator.contains("stp") || (target.isEmpty() && !initiator.isEmpty())) {
            return INITIATOR;
        }
        if (target.contains("ssp")) {
            return SAS_TARGET;
        }
        return target.contains("stp") ? SATA_DRIVE : END_DEVICE;
    }
}
