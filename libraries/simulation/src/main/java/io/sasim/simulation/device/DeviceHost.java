package io.sasim.simulation.device;

import static java.util.Objects.requireNonNull;

import io.sasim.simulation.bus.Activity;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Operation;
import io.sasim.simulation.bus.Reply;
import io.sasim.simulation.state.StateCodec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the calls of a request on the devices of one fabric that live in one process. */
public final class DeviceHost {
    private final DeviceFactory factory;
    private final Bench bench = new Bench();
    private @Nullable Hosted[] devices = new Hosted[16];

    private static final class Hosted {
        final Device device;
        final List<Unit> units;
        boolean powered;

        Hosted(Device device) {
            this.device = device;
            this.units = device.units();
        }
    }

    public DeviceHost(DeviceFactory factory) {
        this.factory = factory;
    }

    public Reply handle(List<Call> calls) {
        List<Answer> answers = new ArrayList<>(calls.size());
        List<Activity> activities = new ArrayList<>(calls.size());
        for (Call call : calls) {
            bench.begin(call.time());
            answers.add(perform(call.device(), call.operation()));
            bench.report(call.device(), activities);
        }
        return new Reply(answers, activities, bench.takeChanged());
    }

    private Answer perform(int id, Operation operation) {
        if (operation instanceof Operation.Install install) {
            if (id >= devices.length) {
                devices = Arrays.copyOf(devices, Math.max(id + 1, 2 * devices.length));
            }
            devices[id] = new Hosted(factory.build(install.spec(), bench));
            return Answer.DONE;
        }
        if (operation instanceof Operation.Remove) {
            devices[id] = null;
            return Answer.DONE;
        }
        return perform(requireNonNull(devices[id], "a call for a device that is not installed"), operation);
    }

    private static Answer perform(Hosted hosted, Operation operation) {
        Device device = hosted.device;
        if (operation instanceof Operation.Instant instant) {
            hosted.units.get(instant.unit()).runInstant(hosted.powered ? instant.arrivals() : List.of());
        } else if (operation instanceof Operation.Open open) {
            return hosted.powered ? device.open(open.port(), open.connection()) : Answer.SILENCE;
        } else if (operation instanceof Operation.Announce announce) {
            return new Answer.Notices(
                    hosted.powered ? device.announce(announce.exchange(), announce.received()) : List.of());
        } else if (operation instanceof Operation.Power power) {
            power(hosted, power.on());
        } else if (operation instanceof Operation.Inspect inspect) {
            return device.status(inspect.port());
        } else if (operation instanceof Operation.Save) {
            return new Answer.State(StateCodec.save(codec -> transfer(hosted, codec)));
        } else if (operation instanceof Operation.Restore restore) {
            StateCodec.load(restore.state(), codec -> transfer(hosted, codec));
        } else {
            return device.control(operation);
        }
        return Answer.DONE;
    }

    private static void power(Hosted hosted, boolean on) {
        if (hosted.powered != on) {
            hosted.powered = on;
            hosted.device.power(on);
            if (!on) {
                hosted.units.forEach(Unit::stopTimers);
            }
        }
    }

    private static void transfer(Hosted hosted, StateCodec codec) {
        hosted.powered = codec.flag(hosted.powered);
        hosted.device.transfer(codec);
        hosted.units.forEach(unit -> unit.transfer(codec));
    }
}
