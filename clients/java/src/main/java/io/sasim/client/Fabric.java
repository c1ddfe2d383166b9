package io.sasim.client;

import org.jspecify.annotations.Nullable;

/** One fabric on a server, as one of its initiators sees it. */
public final class Fabric {
    private final Sasim server;
    private final String name;
    private final @Nullable String initiator;

    Fabric(Sasim server, String name, @Nullable String initiator) {
        this.server = server;
        this.name = name;
        this.initiator = initiator;
    }

    /** The same fabric from another initiator; null means the topology's first. */
    public Fabric as(@Nullable String otherInitiator) {
        return new Fabric(server, name, otherInitiator);
    }

    /** The fabric's own address, with the initiator, followed by these segments. */
    public Route route(Object... segments) {
        return server.fabricsRoute().path(name).path(segments).query("initiator", initiator);
    }
}
