package io.sasim.cli;

import io.sasim.topology.Topologies;
import io.sasim.topology.Topology;
import io.sasim.topology.TopologyDocument;
import io.sasim.topology.TopologyLimits;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check a topology, and print it in full, with its defaults.",
        footer = {"  sasim validate shelf.yaml", "  sasim validate --quiet - < shelf.yaml"})
final class ValidateCommand extends SasimCommand {
    @Parameters(paramLabel = "FILE", description = "YAML or JSON, a preset's name, or - for standard input.")
    String file = "";

    @Option(names = "--yaml", description = "Print YAML instead of JSON.")
    boolean yaml;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors and warnings.")
    boolean quiet;

    @Override
    public Integer call() throws IOException {
        InputFile input = TopologyArgument.read(file, TopologyLimits.DEFAULT);
        Topology topology = Topologies.read(input.bytes(), input.name(), TopologyLimits.DEFAULT);
        topology.warnings().forEach(warning -> err().println("sasim: warning: " + warning));
        if (!quiet) {
            out().println((yaml ? TopologyDocument.yaml(topology) : TopologyDocument.json(topology)).stripTrailing());
        }
        return ExitStatus.OK;
    }
}
