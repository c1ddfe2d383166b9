package org.example.paths;

import io.sasim.client.Fabric;
import io.sasim.client.ProblemException;
import java.io.IOException;

/** Connects the program under test to a fabric. */
final class Keepers {
    private Keepers() {}

    /** The keeper of {@code disk-x} in the preset {@code dual-path}. */
    static PathKeeper ofDiskX(Fabric fabric) {
        Smp smp = (expander, request) -> {
            try {
                return fabric.expander(expander).smp(request);
            } catch (ProblemException e) {
                throw new IOException(e);
            }
        };
        return new PathKeeper(smp, new PathKeeper.Path("exp-j", 8), new PathKeeper.Path("exp-i", 8));
    }
}
