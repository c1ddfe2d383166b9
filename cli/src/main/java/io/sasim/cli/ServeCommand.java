package io.sasim.cli;

import io.sasim.simulation.bus.Bus;
import picocli.CommandLine.Command;

@Command(
        description = "Serve fabrics over REST and SMP, with everything in one process.",
        footer = {
            "  sasim serve",
            "  sasim serve shelf.yaml cascade --port 9000 --clock manual",
            "  SASIM_TOKEN=secret sasim serve --bind 0.0.0.0"
        })
final class ServeCommand extends GatewayCommand {
    @Override
    Bus openBus() {
        return Devices.inProcess();
    }
}
