package io.sasim.gateway.storage;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.regex.Pattern;

/** Says why the disk failed, without the layers of H2, Hibernate and Spring around it. */
final class Causes {
    private static final Pattern NO_ROOM =
            Pattern.compile("no space left|not enough space|file too large|quota exceeded", Pattern.CASE_INSENSITIVE);

    private Causes() {}

    static String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        } else if (root instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        }
        String message = root.getMessage();
        return message == null || message.isBlank()
                ? root.getClass().getSimpleName()
                : message.strip().lines().findFirst().orElseThrow();
    }

    static boolean isLackOfRoom(Throwable failure) {
        return NO_ROOM.matcher(describe(failure)).find();
    }
}
