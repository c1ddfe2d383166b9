package io.sasim.bus;

import io.sasim.bus.wire.MalformedMessageException;
import io.sasim.bus.wire.Message;
import io.sasim.simulation.bus.BusSession;
import io.sasim.simulation.bus.Reply;
import io.sasim.simulation.bus.Request;
import io.sasim.simulation.bus.ServiceUnavailableException;
import io.sasim.simulation.spec.DeviceSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One epoch of a fabric, whose devices are spread over the instances of the device services. */
final class RemoteSession implements BusSession {
    private static final long LOOK_UP_MS = 50;

    /** Beats show that a process lives, not that its work will end. This is far beyond the largest round. */
    private static final Duration ROUND_LIMIT = Duration.ofMinutes(2);

    private static final class Host {
        final Service service;
        final String instance;
        long rounds;

        Host(Service service, String instance) {
            this.service = service;
            this.instance = instance;
        }
    }

    private record Awaited(Host host, long round, int index, int calls) {}

    private final Link link;
    private final long epoch;
    private final Runnable onClose;
    private final BlockingQueue<Delivery> inbox = new LinkedBlockingQueue<>();
    private final List<Host> hosts = new CopyOnWriteArrayList<>();
    private final Map<Service, Map<String, Integer>> placed = new EnumMap<>(Service.class);
    private volatile @Nullable RuntimeException failure;

    RemoteSession(Link link, long epoch, Runnable onClose) {
        this.link = link;
        this.epoch = epoch;
        this.onClose = onClose;
    }

    void deliver(Delivery delivery) {
        inbox.add(delivery);
    }

    /** Deals devices out in turn. The epoch picks who starts, so that many small fabrics spread too. */
    @Override
    public int hostOf(DeviceSpec spec) {
        Service service = Service.running(spec.kind());
        Map<String, Integer> byName = placed.computeIfAbsent(service, unused -> new HashMap<>());
        long turn = epoch + byName.size();
        return byName.computeIfAbsent(spec.name(), unused -> {
            List<String> instances = link.instancesOf(service);
            return numberOf(service, instances.get(Math.floorMod(turn, instances.size())));
        });
    }

    private int numberOf(Service service, String instance) {
        for (int i = 0; i < hosts.size(); i++) {
            if (hosts.get(i).instance.equals(instance)) {
                return i;
            }
        }
        hosts.add(new Host(service, instance));
        return hosts.size() - 1;
    }

    @Override
    public List<Reply> exchange(List<Request> requests) {
        if (failure != null) {
            throw failure;
        }
        try {
            return collect(send(requests));
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    private List<Awaited> send(List<Request> requests) {
        List<Awaited> awaited = new ArrayList<>(requests.size());
        for (Request request : requests) {
            Host host = hosts.get(request.host());
            requireReachable(host);
            host.rounds++;
            link.connection().send(host.instance, epoch, new Message.Round(host.rounds, request.calls()));
            awaited.add(new Awaited(
                    host, host.rounds, awaited.size(), request.calls().size()));
        }
        return awaited;
    }

    private List<Reply> collect(List<Awaited> awaited) {
        Reply[] replies = new Reply[awaited.size()];
        long limit = System.nanoTime() + ROUND_LIMIT.toNanos();
        while (!awaited.isEmpty()) {
            Delivery delivery = nextDelivery();
            if (delivery == null) {
                awaited.forEach(request -> requireReachable(request.host));
                if (System.nanoTime() - limit > 0) {
                    throw awaited.get(0)
                            .host
                            .service
                            .unavailable("it has not finished a round in " + ROUND_LIMIT.toSeconds() + " s");
                }
                continue;
            }
            // A host answers its requests in order.
            for (int i = 0; i < awaited.size(); i++) {
                if (awaited.get(i).host.instance.equals(delivery.from())) {
                    Awaited request = awaited.remove(i);
                    replies[request.index] = replyTo(request, delivery);
                    break;
                }
            }
        }
        return List.of(replies);
    }

    private @Nullable Delivery nextDelivery() {
        try {
            return inbox.poll(LOOK_UP_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Service.GATEWAY.unavailable("it is stopping");
        }
    }

    private static Reply replyTo(Awaited request, Delivery delivery) {
        Service service = request.host.service;
        Message message;
        try {
            message = delivery.message();
        } catch (MalformedMessageException e) {
            throw service.unavailable("its reply cannot be read: " + e.getMessage());
        }
        if (message instanceof Message.Result result
                && result.number() == request.round
                && result.reply().answers().size() == request.calls) {
            return result.reply();
        }
        if (message instanceof Message.Failed failed) {
            // A defect in a model, which in one JVM would have been thrown here.
            throw new IllegalStateException("the " + service.label() + " service failed: " + failed.reason());
        }
        throw service.unavailable("it has lost this fabric's devices");
    }

    private void requireReachable(Host host) {
        Optional<ServiceUnavailableException> trouble = link.troubleWith(host.service, host.instance);
        if (trouble.isPresent()) {
            throw trouble.get();
        }
    }

    @Override
    public boolean broken() {
        return failure != null
                || !link.connection().isOpen()
                || hosts.stream()
                        .anyMatch(host ->
                                link.troubleWith(host.service, host.instance).isPresent());
    }

    @Override
    public void close() {
        onClose.run();
        failure = new IllegalStateException("the session is closed");
        for (Host host : hosts) {
            link.connection().send(host.instance, epoch, new Message.Close());
        }
    }
}
