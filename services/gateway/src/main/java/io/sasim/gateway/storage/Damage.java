package io.sasim.gateway.storage;

import org.jspecify.annotations.Nullable;

/** Part of one fabric cannot be read. The message says which. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String what, @Nullable Throwable cause) {
        super(what, cause);
    }
}
