package org.example.paths;

import java.io.IOException;

/** Sends one SMP frame to an expander and returns its response: by a bsg node on real hardware, by sasim in tests. */
@FunctionalInterface
public interface Smp {
    byte[] send(String expander, byte[] request) throws IOException;
}
