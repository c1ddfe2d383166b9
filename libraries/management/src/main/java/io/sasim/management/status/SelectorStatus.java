package io.sasim.management.status;

import org.jspecify.annotations.Nullable;

/** A Port Selector. {@code activePort} is {@code A} or {@code B}, or absent while neither is selected. */
public record SelectorStatus(String name, @Nullable String activePort, String state) {}
