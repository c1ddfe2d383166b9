package io.sasim.management.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One kind of step.
 *
 * @param keys of its argument. A single value or a list stands for the first
 * @param fromInitiator whether an initiator sends it
 */
public record Verb(String word, List<String> keys, boolean fromInitiator, Function<Arguments, Action> reader) {
    /** One that an initiator sends. */
    static Verb request(String word, Function<Arguments, Action> reader, String... keys) {
        return new Verb(
                word, Stream.concat(Stream.of(keys), Stream.of("initiator")).toList(), true, reader);
    }

    static Verb of(String word, Function<Arguments, Action> reader, String... keys) {
        return new Verb(word, List.of(keys), false, reader);
    }
}
