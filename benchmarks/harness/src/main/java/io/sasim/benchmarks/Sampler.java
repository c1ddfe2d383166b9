package io.sasim.benchmarks;

import java.io.IOException;
import java.util.stream.DoubleStream;

/** Warms operations up, then times them in alternating blocks, so that a drift of the machine reaches both alike. */
final class Sampler {
    private static final int BLOCKS = 5;

    /** Does the work once, checks it, and returns the nanoseconds that it took without the check. */
    interface Operation {
        double run() throws IOException;
    }

    private final Size size;

    Sampler(Size size) {
        this.size = size;
    }

    void warm(Operation operation, double seconds) throws IOException {
        repeat(operation, seconds, DoubleStream.builder());
    }

    /** Spends about that long on each, and runs each at least once a block. */
    Comparison compare(Operation sasim, Operation baseline, double seconds) throws IOException {
        DoubleStream.Builder ours = DoubleStream.builder();
        DoubleStream.Builder theirs = DoubleStream.builder();
        for (int block = 0; block < size.count(BLOCKS); block++) {
            repeat(sasim, seconds / BLOCKS, ours);
            repeat(baseline, seconds / BLOCKS, theirs);
        }
        return new Comparison(median(ours), median(theirs));
    }

    /**
     * Takes turns, one by one. The time of a request that does next to nothing jumps by a factor of three, and stays there
     * for hundreds of requests.
     */
    Comparison alternate(int count, Operation sasim, Operation baseline) throws IOException {
        DoubleStream.Builder ours = DoubleStream.builder();
        DoubleStream.Builder theirs = DoubleStream.builder();
        for (int i = 0; i < size.count(count); i++) {
            ours.add(sasim.run());
            theirs.add(baseline.run());
        }
        return new Comparison(median(ours), median(theirs));
    }

    /** Spends about that long, and runs it at least five times. */
    double median(Operation operation, double seconds) throws IOException {
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int block = 0; block < size.count(BLOCKS); block++) {
            repeat(operation, seconds / BLOCKS, samples);
        }
        return median(samples);
    }

    double medianOf(int count, Operation operation) throws IOException {
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int i = 0; i < size.count(count); i++) {
            samples.add(operation.run());
        }
        return median(samples);
    }

    private void repeat(Operation operation, double seconds, DoubleStream.Builder samples) throws IOException {
        long end = System.nanoTime() + size.nanos(seconds);
        do {
            samples.add(operation.run());
        } while (System.nanoTime() - end < 0);
    }

    private static double median(DoubleStream.Builder samples) {
        double[] sorted = samples.build().sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
