package io.sasim.management.trace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The variables of a Value Change Dump: which ones a trace needs, their identifiers and their declarations. */
final class VcdSignals {
    /** The one-bit wires of an end. Each is low while nothing happens. */
    enum Wire {
        /** High during a burst or a stream. */
        TX,
        /** This and the next two are high from the start of that signal to the end of its negation time. */
        COMINIT,
        COMWAKE,
        COMSAS,
        /** High for one nanosecond when the receiver detects a signal. */
        DETECT
    }

    /** The variables that hold text. */
    enum Text {
        SENDING,
        STATE
    }

    /** Some readers take a word that starts with any other character for a time, a value or a keyword. */
    private static final String LETTERS = "acefgijkmnopqtvy";

    private final Map<String, Map<Enum<?>, String>> identifiers = new LinkedHashMap<>();
    private int count;

    VcdSignals(List<TraceEntry> trace) {
        for (TraceEntry line : trace) {
            if (line.kind().equals("state")) {
                declare(line.at(), Text.STATE);
            } else if (line.fields().containsKey("direction")) {
                Arrays.stream(Wire.values()).forEach(wire -> declare(line.at(), wire));
                declare(line.at(), Text.SENDING);
            }
        }
    }

    private void declare(String at, Enum<?> variable) {
        identifiers.computeIfAbsent(at, end -> new LinkedHashMap<>()).computeIfAbsent(variable, key -> {
            StringBuilder identifier = new StringBuilder();
            int rest = count++;
            do {
                identifier.append(LETTERS.charAt(rest % LETTERS.length()));
                rest /= LETTERS.length();
            } while (rest > 0);
            return identifier.toString();
        });
    }

    String identifier(String at, Enum<?> variable) {
        return requireNonNull(requireNonNull(identifiers.get(at)).get(variable));
    }

    /** Every identifier, with its value before the first line. */
    Map<String, String> initialValues() {
        Map<String, String> values = new LinkedHashMap<>();
        identifiers
                .values()
                .forEach(ofEnd -> ofEnd.forEach((variable, identifier) ->
                        values.put(identifier, variable instanceof Wire ? bit(false) : text("-"))));
        return values;
    }

    /** A variable's name repeats its end's, because PulseView shows no scopes. */
    void writeDeclarations(Appendable out) throws IOException {
        Set<String> taken = new HashSet<>();
        for (Map.Entry<String, Map<Enum<?>, String>> end : new TreeMap<>(identifiers).entrySet()) {
            String scope = end.getKey().replaceAll("[^A-Za-z0-9]", "_");
            while (!taken.add(scope)) {
                scope += "_";
            }
            out.append("$scope module ").append(scope).append(" $end\n");
            for (Map.Entry<Enum<?>, String> variable : end.getValue().entrySet()) {
                String type = variable.getKey() instanceof Wire ? "wire" : "string";
                String name = scope + "_" + variable.getKey().name().toLowerCase(Locale.ROOT);
                out.append("$var " + type + " 1 " + variable.getValue() + " " + name + " $end\n");
            }
            out.append("$upscope $end\n");
        }
    }

    /** What stands before an identifier to set a wire. */
    static String bit(boolean high) {
        return high ? "1" : "0";
    }

    /** What stands before an identifier to set a text, which is GTKWave's extension of the format. */
    static String text(String value) {
        return "s" + value.replaceAll("[^!-~]", "_") + " ";
    }
}
