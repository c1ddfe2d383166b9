package io.sasim.phy.dword;

import io.sasim.protocol.coding.Dword;
import io.sasim.protocol.coding.LinkPrimitive;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What fills one dword time on a link.
 *
 * @param data the value of a frame's dword before scrambling
 */
record Slot(
        String name,
        Dword dword,
        @Nullable LinkPrimitive primitive,
        @Nullable AlignReason reason,
        @Nullable Integer data) {
    static Slot of(LinkPrimitive primitive) {
        return new Slot(primitive.label(), primitive.dword(), primitive, null, null);
    }

    static Slot inserted(LinkPrimitive primitive, AlignReason reason) {
        return new Slot(primitive.label(), primitive.dword(), primitive, reason, null);
    }

    static Slot data(Dword scrambled, int value) {
        return new Slot("DATA", scrambled, null, null, value);
    }

    static Slot filler(String name, Dword dword) {
        return new Slot(name, dword, null, null, null);
    }

    static List<Slot> take(int count, Supplier<Slot> source) {
        return Stream.generate(source).limit(count).toList();
    }

    boolean deletable() {
        return primitive != null && primitive.isDeletable();
    }
}
