package io.sasim.acceptance.docs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fenced block of a page.
 *
 * @param line where its opening fence is, from 1
 * @param source the path in a {@code <!-- from: PATH -->} line just before it
 */
record Block(
        int line,
        String language,
        List<String> lines,
        @Nullable String source) {
    private static final String FILE = "# file: ";

    enum Form {
        /** Commands, with their output. */
        CONSOLE,
        /** A file for later commands. */
        FILE,
        /** A part of a file that some other test runs. */
        EXCERPT,
        UNTESTED
    }

    Form form() {
        if (source != null) {
            return Form.EXCERPT;
        }
        String first = lines.isEmpty() ? "" : lines.get(0);
        if (language.equals("console") && first.startsWith("$ ")) {
            return Form.CONSOLE;
        }
        return language.equals("yaml") && first.startsWith(FILE) ? Form.FILE : Form.UNTESTED;
    }

    String fileName() {
        return lines.get(0).substring(FILE.length()).strip();
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
