package io.sasim.cli;

import io.sasim.bus.ArtemisBus;
import io.sasim.bus.BrokerAccess;
import io.sasim.shell.Shell;
import io.sasim.simulation.bus.Bus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "gateway",
        description = "Serves REST and SMP, with the devices in the other services. It waits until all are there.",
        footer = "  sasim service gateway shelf.yaml --broker tcp://127.0.0.1:61616 --port 8080")
final class GatewayServiceCommand extends GatewayCommand {
    @Mixin
    BrokerOptions broker = new BrokerOptions();

    private @Nullable ArtemisBus bus;

    @Override
    Bus openBus() {
        BrokerAccess access = broker.access();
        Shell.logToStandardError();
        bus = ArtemisBus.connect(access);
        return bus;
    }

    @Override
    void closeBus() {
        if (bus != null) {
            bus.close();
        }
    }
}
