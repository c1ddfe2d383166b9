package io.sasim.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A physical link rate, slowest first. */
public enum LinkRate {
    G1_5("1.5G", 0x8),
    G3("3G", 0x9),
    G6("6G", 0xA),
    G12("12G", 0xB);

    /** Every rate, slowest first. */
    public static final List<LinkRate> ALL = List.of(values());

    private static final Pattern SPELLING =
            Pattern.compile("(1[.,]5|3|6|12)(?:[.,]?0*(?<=[.,]0|[.,]00|50))?\\s*(?:g(?:b|bps|b/s|bit|bit/s)?)?");

    private final String label;
    private final int code;

    LinkRate(String label, int code) {
        this.label = label;
        this.code = code;
    }

    /** The code in SMP and OPEN address frames. */
    public int code() {
        return code;
    }

    /** How long one 40-bit dword takes on the wire. */
    public long dwordTicks() {
        return (40 * Ticks.OOBI) >> ordinal();
    }

    public boolean fasterThan(LinkRate other) {
        return compareTo(other) > 0;
    }

    public LinkRate atMost(LinkRate limit) {
        return fasterThan(limit) ? limit : this;
    }

    public Optional<LinkRate> slower() {
        return this == G1_5 ? Optional.empty() : Optional.of(ALL.get(ordinal() - 1));
    }

    public static Optional<LinkRate> ofCode(int code) {
        int index = code - G1_5.code;
        return index >= 0 && index < ALL.size() ? Optional.of(ALL.get(index)) : Optional.empty();
    }

    /**
     * Reads {@code 3G}, {@code 3 Gbps}, {@code 3.0} and the like.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static LinkRate parse(String text) {
        Matcher spelling = SPELLING.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (spelling.matches()) {
            String label = spelling.group(1).replace(',', '.') + "G";
            return ALL.stream()
                    .filter(rate -> rate.label.equals(label))
                    .findFirst()
                    .orElseThrow();
        }
        throw new IllegalArgumentException("'" + text + "' is not a link rate: use 1.5G, 3G, 6G or 12G");
    }

    @Override
    public String toString() {
        return label;
    }
}
