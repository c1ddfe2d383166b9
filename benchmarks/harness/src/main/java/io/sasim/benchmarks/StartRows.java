package io.sasim.benchmarks;

import java.io.IOException;

/** The rows that start a JVM. The first start of each command is not timed: it makes the class-data archive. */
final class StartRows {
    static final String BARE = "io.sasim.benchmarks.bare.BareApplication";

    private StartRows() {}

    static Comparison serve(Lab lab) throws IOException {
        return serve(lab, lab.sasim("serve", "--port", "0"));
    }

    static Comparison serveWithData(Lab lab) throws IOException {
        return serve(lab, lab.sasim("serve", "--port", "0", "--data-dir", "data"));
    }

    private static Comparison serve(Lab lab, ProcessBuilder serve) throws IOException {
        return laterStarts(lab, serve, () -> untilAnswer(lab, serve, "/api/v1/fabrics/dual-path"));
    }

    static Comparison demo(Lab lab) throws IOException {
        return command(lab, "disk-x failed over from exp-j:8 to exp-i:8", "demo");
    }

    static Comparison paths(Lab lab) throws IOException {
        return command(
                lab,
                "(?s)disk-x.*ACTIVE.*disk-z",
                "paths",
                "--url",
                lab.server().url());
    }

    static Comparison exec(Lab lab) throws IOException {
        return command(lab, "\\A\\z|compil", "exec", "--url", lab.server().url(), "--", "true");
    }

    private static Comparison command(Lab lab, String output, String... arguments) throws IOException {
        ProcessBuilder command = lab.sasim(arguments);
        return laterStarts(lab, command, () -> {
            Child child = lab.start(command);
            String printed = child.finish();
            long took = child.ageNs();
            Failure.unlessFound(output, printed);
            return (double) took;
        });
    }

    private static Comparison laterStarts(Lab lab, ProcessBuilder command, Sampler.Operation start) throws IOException {
        if (lab.size() == Size.FULL) {
            command.environment().put("SASIM_CLASS_DATA", "wait");
            start.run();
        }
        double took = lab.sampler().median(start, 2);
        ProcessBuilder bare = lab.java("bare", BARE);
        return new Comparison(
                took, lab.once(BARE, () -> lab.sampler().medianOf(5, () -> untilAnswer(lab, bare, "/empty"))));
    }

    /** Until the server has said that it is ready, and answered one request. */
    private static double untilAnswer(Lab lab, ProcessBuilder command, String path) throws IOException {
        try (Child server = lab.start(command);
                Http http = new Http(server.await(Lab.READY))) {
            http.get(path);
            return (double) server.ageNs();
        }
    }
}
