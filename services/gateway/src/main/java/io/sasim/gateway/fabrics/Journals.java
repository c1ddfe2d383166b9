package io.sasim.gateway.fabrics;

import io.sasim.management.journal.Journal;
import java.util.List;

/** Where a server keeps its fabrics. */
public interface Journals {
    /** An empty journal for a new fabric. */
    Journal create(String fabric);

    /** The fabrics that an earlier run left. */
    default List<Journal> stored() {
        return List.of();
    }
}
