package io.sasim.management.engine;

import static java.util.Objects.requireNonNull;

import io.sasim.simulation.bus.Activity;
import io.sasim.simulation.bus.Answer;
import io.sasim.simulation.bus.BusSession;
import io.sasim.simulation.bus.Call;
import io.sasim.simulation.bus.Reply;
import io.sasim.simulation.bus.Request;
import io.sasim.simulation.device.DeviceFactory;
import io.sasim.simulation.device.DeviceHost;
import io.sasim.simulation.spec.DeviceKind;
import io.sasim.simulation.spec.DeviceSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts the calls of a round by host, and puts the hosts' replies together as one. */
public final class Dispatcher {
    private final BusSession session;
    private final DeviceHost local;
    private final Runnable onRound;

    /**
     * @param initiators builds the devices that run in this process
     * @param onRound is told of each round that crosses the bus
     */
    public Dispatcher(BusSession session, DeviceFactory initiators, Runnable onRound) {
        this.session = session;
        this.local = new DeviceHost(initiators);
        this.onRound = onRound;
    }

    int hostOf(DeviceSpec spec) {
        return spec.kind() == DeviceKind.INITIATOR ? Node.LOCAL : session.hostOf(spec);
    }

    int groupsAtOnce() {
        return session.groupsAtOnce();
    }

    Reply exchange(Calls round) {
        int firstHost = round.nodes.get(0).host;
        for (int i = 1; i < round.nodes.size(); i++) {
            if (round.nodes.get(i).host != firstHost) {
                return exchangeWithSeveral(round);
            }
        }
        return firstHost == Node.LOCAL
                ? local.handle(round.calls)
                : send(List.of(new Request(firstHost, round.calls))).get(0);
    }

    private Reply exchangeWithSeveral(Calls round) {
        TreeMap<Integer, List<Call>> byHost = new TreeMap<>();
        for (int i = 0; i < round.calls.size(); i++) {
            byHost.computeIfAbsent(round.nodes.get(i).host, host -> new ArrayList<>())
                    .add(round.calls.get(i));
        }
        List<Request> requests = new ArrayList<>();
        byHost.tailMap(0).forEach((host, calls) -> requests.add(new Request(host, calls)));
        List<Reply> replies = new ArrayList<>(send(requests));
        List<Call> own = byHost.get(Node.LOCAL);
        if (own != null) {
            replies.add(0, local.handle(own));
        }
        Map<Integer, Iterator<Answer>> answersOf = new HashMap<>();
        List<Activity> activities = new ArrayList<>();
        boolean changed = false;
        Iterator<Reply> inHostOrder = replies.iterator();
        for (int host : byHost.keySet()) {
            Reply reply = inHostOrder.next();
            answersOf.put(host, reply.answers().iterator());
            activities.addAll(reply.activities());
            changed |= reply.changed();
        }
        List<Answer> answers = new ArrayList<>(round.calls.size());
        for (Node node : round.nodes) {
            answers.add(requireNonNull(answersOf.get(node.host)).next());
        }
        return new Reply(answers, activities, changed);
    }

    private List<Reply> send(List<Request> requests) {
        onRound.run();
        return session.exchange(requests);
    }
}
