package io.sasim.phy.rig;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.protocol.Ticks;
import io.sasim.simulation.bus.Activity;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.bus.Reply;
import io.sasim.simulation.device.DeviceFactory;
import io.sasim.simulation.device.DeviceHost;
import io.sasim.simulation.spec.DeviceSpec;
import io.sasim.simulation.trace.TraceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One device of a {@link Rig}, with one unit, and what it has traced. */
public final class Node {
    private final Rig rig;
    private final DeviceSpec spec;
    private final DeviceHost host;
    private final List<TraceLine> lines = new ArrayList<>();
    private long wakesAt = Ticks.NEVER;

    Node(Rig rig, DeviceSpec spec, DeviceFactory factory) {
        this.rig = rig;
        this.spec = spec;
        this.host = new DeviceHost(factory);
        perform(new Operation.Install(spec));
    }

    public End end(int port) {
        return new End(this, port);
    }

    public void power(boolean on) {
        call(new Operation.Power(on));
    }

    public Answer call(Operation operation) {
        Answer answer = perform(operation);
        if (rig.restoring()) {
            byte[] state = ((Answer.State) perform(new Operation.Save())).state();
            perform(new Operation.Install(spec));
            perform(new Operation.Restore(state));
        }
        return answer;
    }

    public <T extends TraceLine> Stream<T> lines(Class<T> kind) {
        return lines.stream().filter(kind::isInstance).map(kind::cast);
    }

    public List<TraceLine.StateChanged> transitions() {
        return lines(TraceLine.StateChanged.class).toList();
    }

    /** The numbers of the states entered, such as {@code SP0 SP1}. */
    public String path() {
        return transitions().stream().map(line -> line.to().split(":", -1)[0]).collect(Collectors.joining(" "));
    }

    public List<TraceLine.StateChanged> entries(String number) {
        return transitions().stream()
                .filter(line -> line.to().startsWith(number + ":"))
                .toList();
    }

    /** When it first entered the state with this number. */
    public long entered(String number) {
        assertThat(entries(number)).as("entries to %s in %s", number, path()).isNotEmpty();
        return entries(number).get(0).time();
    }

    public List<String> notes() {
        return lines(TraceLine.Noted.class).map(TraceLine.Noted::detail).toList();
    }

    public void forgetTrace() {
        lines.clear();
    }

    List<TraceLine> lines() {
        return lines;
    }

    long wakesAt() {
        return wakesAt;
    }

    private Answer perform(Operation operation) {
        Reply reply = host.handle(List.of(new Call(0, rig.now(), operation)));
        for (Activity activity : reply.activities()) {
            wakesAt = Math.min(activity.busyAt(), Math.min(activity.retryAt(), activity.wakeAt()));
            lines.addAll(activity.lines());
            for (TraceLine line : activity.lines()) {
                if (line instanceof TraceLine.Transmitted sent) {
                    rig.transmit(end(sent.port()), sent.event());
                }
            }
        }
        return reply.answers().get(0);
    }
}
