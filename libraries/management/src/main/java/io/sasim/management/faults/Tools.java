package io.sasim.management.faults;

import io.sasim.management.engine.Engine;
import io.sasim.management.engine.Tampering;
import io.sasim.management.engine.Wiring;

/** What faults work with. */
record Tools(Engine engine, Wiring wiring, Tampering tampering, Noises noises, Faults.Reader reader, Faults faults) {}
