package io.sasim.protocol;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A 64-bit SAS address. It prints as {@code 0x} and 16 lower-case digits. */
public record SasAddress(long value) implements Comparable<SasAddress> {
    /** What an address field holds when there is no address. */
    public static final SasAddress NONE = new SasAddress(0);

    private static final Pattern SEPARATORS = Pattern.compile("[\\s:_-]");
    private static final Pattern DIGITS = Pattern.compile("(?:0x)?([0-9a-f]{16})h?");

    /**
     * Reads 16 hexadecimal digits, with or without {@code 0x} and separators.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static SasAddress parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a SAS address: give 16 hexadecimal digits, as in 0x50000000000001ff"));
    }

    public static Optional<SasAddress> tryParse(String text) {
        Matcher digits = DIGITS.matcher(SEPARATORS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT));
        return digits.matches()
                ? Optional.of(new SasAddress(Long.parseUnsignedLong(digits.group(1), 16)))
                : Optional.empty();
    }

    public boolean isNone() {
        return value == 0;
    }

    public SasAddress plus(long offset) {
        return new SasAddress(value + offset);
    }

    @Override
    public int compareTo(SasAddress other) {
        return Long.compareUnsigned(value, other.value);
    }

    @Override
    public String toString() {
        return "0x" + HexFormat.of().toHexDigits(value);
    }
}
