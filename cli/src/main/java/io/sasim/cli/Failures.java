package io.sasim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The one place where an exception becomes a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Exception problem, PrintWriter err) {
        CommandFailure failure = explain(problem);
        err.println("sasim: " + failure.getMessage());
        if (System.getenv("SASIM_DEBUG") != null) {
            problem.printStackTrace(err);
        }
        err.flush();
        return failure.status();
    }

    private static CommandFailure explain(Throwable problem) {
        if (problem instanceof CommandFailure failure) {
            return failure;
        }
        if (problem instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return explain(wrapper.getCause());
        }
        if (problem instanceof NoSuchFileException missing) {
            return CommandFailure.refused(missing.getFile() + ": no such file");
        }
        if (problem instanceof AccessDeniedException denied) {
            return CommandFailure.refused(denied.getFile() + ": permission denied");
        }
        if (problem instanceof IOException) {
            return CommandFailure.refused(String.valueOf(problem.getMessage()));
        }
        return new CommandFailure(ExitStatus.INTERNAL, "internal error: " + problem + " (SASIM_DEBUG=1 shows where)");
    }
}
