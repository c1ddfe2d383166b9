package io.sasim.management.scenario;

/**
 * One thing that was not as a scenario expected.
 *
 * @param path where it is in the result; empty for the result as a whole
 */
public record Mismatch(int line, String path, String expected, String actual) {
    @Override
    public String toString() {
        return (path.isEmpty() ? "" : path + ": ") + "expected " + expected + ", but got " + actual;
    }
}
