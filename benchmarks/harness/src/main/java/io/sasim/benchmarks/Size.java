package io.sasim.benchmarks;

/** How large the fabrics are, and how long the measuring goes on. */
enum Size {
    FULL,
    TINY;

    Shelves large() {
        return this == FULL ? new Shelves(1, 42, 24) : new Shelves(1, 2, 2);
    }

    Shelves huge() {
        return this == FULL ? new Shelves(10, 42, 24) : new Shelves(2, 2, 2);
    }

    long nanos(double fullSeconds) {
        return this == FULL ? (long) (fullSeconds * 1e9) : 0;
    }

    int count(int full) {
        return this == FULL ? full : 1;
    }
}
