package io.sasim.management.faults;

import static java.util.Objects.requireNonNull;

import io.sasim.management.engine.Engine;
import io.sasim.management.engine.Node;
import io.sasim.management.engine.Port;
import io.sasim.management.engine.Tampering;
import io.sasim.management.engine.Wiring;
import io.sasim.simulation.state.StateCodec;
import io.sasim.topology.End;
import java.util.LinkedHashMap;
import java.util.Map;

/** The bit errors of each end that has any. */
final class Noises {
    private final Engine engine;
    private final Tampering tampering;
    private final long seed;
    private final Map<Port, SeededNoise> byEnd = new LinkedHashMap<>();

    Noises(Engine engine, Tampering tampering, long seed) {
        this.engine = engine;
        this.tampering = tampering;
        this.seed = seed;
    }

    /** A rate of zero ends them. */
    void set(Port end, double errorRate) {
        if (errorRate == 0) {
            byEnd.remove(end);
            tampering.setNoise(end, null);
        } else {
            install(end, new SeededNoise.Position(errorRate, end.incoming(), engine.now() + 1));
        }
    }

    private void install(Port end, SeededNoise.Position position) {
        SeededNoise noise = new SeededNoise(seed, end.name(), position);
        byEnd.put(end, noise);
        tampering.setNoise(end, noise);
    }

    void forget(Node removed) {
        removed.ports().forEach(byEnd::remove);
    }

    void transfer(StateCodec codec, Wiring wiring) {
        Map<End, SeededNoise.Position> saved = new LinkedHashMap<>();
        byEnd.forEach((end, noise) -> saved.put(new End(end.node().name(), end.index()), noise.position()));
        codec.entries(End.class, SeededNoise.Position.class, saved);
        if (codec.loading()) {
            saved.forEach((end, position) ->
                    install(requireNonNull(wiring.find(end.device())).port(end.port()), position));
        }
    }
}
