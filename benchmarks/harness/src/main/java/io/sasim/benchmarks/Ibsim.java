package io.sasim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;

/** An InfiniBand fabric like the large one: a switch for each shelf, an end node for each drive, and no empty port. */
final class Ibsim {
    private final Lab lab;
    private final Shelves shelves;
    private final double clientStartNs;
    private long queries;

    Ibsim(Lab lab) throws IOException {
        this.lab = lab;
        shelves = lab.size().large();
        Files.writeString(lab.file("ibsim.net"), network());
        lab.start(program("stdbuf", "-oL", "ibsim", "-s", "-n", "ibsim.net")).await("(simulator ready)");
        double start = lab.sampler().medianOf(9, this::singleQuery);
        // A tiny walk is shorter than the noise in a start.
        clientStartNs = lab.size() == Size.FULL ? start : 0;
    }

    /** What {@code ibnetdiscover} takes beyond a client that starts, makes one query and ends. */
    double walk() throws IOException {
        Child walk = lab.start(program("ibsim-run", "ibnetdiscover", "--max_hops"));
        String found = walk.finish();
        long took = walk.ageNs();
        long endNodes = found.lines().filter(line -> line.startsWith("Ca\t")).count();
        Failure.unlessEqual("the number of end nodes found", (long) shelves.drives(), endNodes);
        queries = Long.parseLong(
                Failure.unlessFound("Total MADs used: (\\d+)", found).group(1));
        return took - clientStartNs;
    }

    /** The mean over one walk. */
    double query() throws IOException {
        return walk() / queries;
    }

    private double singleQuery() throws IOException {
        Child query = lab.start(program("ibsim-run", "smpquery", "-D", "nodeinfo", "0"));
        String answer = query.finish();
        long took = query.ageNs();
        Failure.unlessFound("NodeType:\\.*Switch", answer);
        return (double) took;
    }

    private ProcessBuilder program(String... command) {
        ProcessBuilder builder = lab.program(command);
        builder.environment()
                .put("IBSIM_SOCKNAME", "sasim-" + ProcessHandle.current().pid());
        builder.environment().keySet().removeIf(name -> name.startsWith("IBSIM_SERVER_"));
        return builder;
    }

    /** The first switch is the hub of all the others. */
    private String network() {
        int bays = shelves.baysEach();
        StringBuilder switches = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        for (int at = 0; at < shelves.shelves(); at++) {
            int links = at == 0 ? shelves.shelves() - 1 : 1;
            switches.append("Switch %d \"s%d\"\n".formatted(bays + links, at));
            for (int port = 1; port <= bays; port++) {
                switches.append("[%d] \"n%d-%d\"[1]\n".formatted(port, at, port));
                nodes.append("Hca 1 \"n%d-%d\"\n[1] \"s%d\"[%d]\n\n".formatted(at, port, at, port));
            }
            for (int link = 1; link <= links; link++) {
                switches.append(
                        "[%d] \"s%d\"[%d]\n".formatted(bays + link, at == 0 ? link : 0, bays + Math.max(1, at)));
            }
            switches.append('\n');
        }
        return switches.append(nodes).toString();
    }
}
