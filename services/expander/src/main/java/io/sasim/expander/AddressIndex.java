package io.sasim.expander;

import io.sasim.protocol.SasAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values by SAS address, any number for each. Nothing that it returns depends on hash order. */
final class AddressIndex<T> {
    private final Map<SasAddress, List<T>> values = new HashMap<>();
    private @Nullable List<SasAddress> sorted;

    void add(SasAddress address, T value) {
        values.computeIfAbsent(address, unused -> new ArrayList<>(1)).add(value);
        sorted = null;
    }

    /** Removes one occurrence. */
    void remove(SasAddress address, T value) {
        List<T> present = values.get(address);
        if (present != null && present.remove(value) && present.isEmpty()) {
            values.remove(address);
            sorted = null;
        }
    }

    List<T> get(SasAddress address) {
        return values.getOrDefault(address, List.of());
    }

    /** In rising order. */
    List<SasAddress> addresses() {
        if (sorted == null) {
            sorted = values.keySet().stream().sorted().toList();
        }
        return sorted;
    }

    void clear() {
        values.clear();
        sorted = null;
    }
}
