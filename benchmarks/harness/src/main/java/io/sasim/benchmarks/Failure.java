package io.sasim.benchmarks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row cannot be measured, or what it measured did not do its work. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }

    static void unlessEqual(String what, Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new Failure(what + " should be " + expected + ", but is " + found);
        }
    }

    /** The first match of a pattern in some program's output. */
    static Matcher unlessFound(String pattern, String output) {
        Matcher matcher = Pattern.compile(pattern).matcher(output);
        if (!matcher.find()) {
            throw new Failure(
                    "expected '" + pattern + "' in:\n" + output.substring(Math.max(0, output.length() - 2000)));
        }
        return matcher;
    }
}
