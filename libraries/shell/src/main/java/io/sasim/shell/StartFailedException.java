package io.sasim.shell;

import org.jspecify.annotations.Nullable;

/** A service cannot start, for a reason that the message gives in the user's terms. */
public final class StartFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StartFailedException(String detail, @Nullable Throwable cause) {
        super(detail, cause);
    }
}
