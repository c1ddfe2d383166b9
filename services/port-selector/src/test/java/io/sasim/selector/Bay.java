package io.sasim.selector;

import static io.sasim.phy.rig.Rig.MS;

import io.sasim.phy.HostPhy;
import io.sasim.phy.rig.End;
import io.sasim.phy.rig.Node;
import io.sasim.phy.rig.Phy;
import io.sasim.phy.rig.Rig;
import io.sasim.phy.sata.DpMachine;
import io.sasim.phy.sp.SpMachine;
import io.sasim.protocol.LinkRate;
import io.sasim.protocol.OobSignal;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.spec.SelectorRules;
import io.sasim.simulation.spec.SelectorSpec;
import io.sasim.simulation.spec.SelectorSpec.Revision;
import io.sasim.simulation.spec.SelectorSpec.Selection;
import io.sasim.simulation.spec.SelectorSpec.Tolerance;
import java.util.stream.Stream;

/** A selector with a 6G drive behind it. Its host ports take phys, or signals straight from the test. */
final class Bay {
    final Rig rig;
    final Node selector;
    final End portA;
    final End portB;
    final End devicePort;
    final Phy<DpMachine> drive;

    Bay() {
        this(new Rig(), Revision.V1_0, Selection.PROTOCOL, Tolerance.WIDE);
    }

    Bay(Rig rig, Revision revision, Selection selection, Tolerance tolerance) {
        this.rig = rig;
        selector = rig.add(new SelectorSpec("ps", revision, selection, tolerance), PortSelector.FACTORY);
        portA = selector.end(SelectorSpec.PORT_A);
        portB = selector.end(SelectorSpec.PORT_B);
        devicePort = selector.end(SelectorSpec.DEVICE_PORT);
        drive = Phy.dp(rig, LinkRate.G6, false);
        rig.cable(devicePort, drive.end());
    }

    /** Powered on with no hosts, and port A made active by a COMRESET. */
    static Bay activeOnA(Revision revision, Tolerance tolerance) {
        Bay bay = new Bay(new Rig(), revision, Selection.PROTOCOL, tolerance);
        bay.rig.powerOn();
        bay.rig.deliver(bay.portA, MS, OobSignal.COMINIT);
        bay.rig.run(50 * MS);
        bay.selector.forgetTrace();
        bay.drive.forget();
        return bay;
    }

    Phy<SpMachine> expanderOn(End port, SelectorRules rules) {
        return on(port, Phy.sp(rig, Phy.bridge(LinkRate.G6, rules)));
    }

    <M extends HostPhy> Phy<M> on(End port, Phy<M> host) {
        rig.cable(host.end(), port);
        return host;
    }

    /** Sends COMINITs that start at these times from now, and runs until the last has had its effect. */
    void cominits(End port, long... starts) {
        for (long start : starts) {
            rig.deliver(port, start, OobSignal.COMINIT);
        }
        rig.run(starts[starts.length - 1] + MS);
    }

    /** A, B or none. */
    String active() {
        return Stream.of(portA, portB)
                .filter(port -> ((Answer.PortStatus) selector.call(new Operation.Inspect(port.port()))).active())
                .map(port -> SelectorSpec.PORT_NAMES.get(port.port()))
                .reduce(String::concat)
                .orElse("none");
    }
}
