package io.sasim.management.scenario;

import static java.util.Objects.requireNonNull;

import io.sasim.management.FabricException;
import io.sasim.management.discovery.PhyReport;
import io.sasim.management.failover.Failover;
import io.sasim.management.faults.FaultDocument;
import io.sasim.management.faults.FaultStatus;
import io.sasim.management.faults.FaultType;
import io.sasim.protocol.SasAddress;
import io.sasim.protocol.smp.Discover;
import io.sasim.topology.Topology;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts results into the form that expectations look at: maps with the names of the REST API, and lists. Single values
 * keep their types, so that each can be compared as users write it.
 */
final class Results {
    /** Each fault is given the keys of every type, so that one expectation can look through a list of several. */
    private static final List<String> FAULT_KEYS = Stream.of(
                    FaultDocument.KEYS.stream(),
                    Stream.of(FaultType.values()).flatMap(type -> type.keys().stream()),
                    Stream.of("startNs", "endNs", "requestsSeen", "hits", "endedBecause"))
            .flatMap(keys -> keys)
            .toList();

    private static final List<String> REFUSAL_FACTS =
            List.of("functionResult", "openReject", "affiliatedInitiator", "negotiatedRate", "limit");

    private Results() {}

    static Object of(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> of(requireNonNull(item))).toList();
        } else if (value instanceof PhyReport report) {
            return ofPhy(report);
        } else if (value instanceof Failover failover) {
            return ofFailover(failover);
        } else if (value instanceof FaultStatus fault) {
            return ofFault(fault);
        } else if (value instanceof Topology topology) {
            return Map.of("warnings", topology.warnings());
        }
        return value instanceof Record record && !(value instanceof SasAddress) ? ofRecord(record) : value;
    }

    static Map<String, @Nullable Object> ofRecord(Record record) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(record);
                result.put(component.getName(), value == null ? null : of(value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + component, e);
            }
        }
        return result;
    }

    /** A vacant phy has the other fields too, with no value. */
    static Map<String, @Nullable Object> ofPhy(PhyReport report) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>();
        Arrays.stream(Discover.class.getRecordComponents()).forEach(component -> result.put(component.getName(), null));
        if (report.discover() != null) {
            result.putAll(ofRecord(report.discover()));
        }
        result.put("phy", report.phy());
        result.put("vacant", report.discover() == null);
        return result;
    }

    static Map<String, @Nullable Object> ofRefusal(FabricException refusal) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>();
        result.put("code", refusal.code());
        REFUSAL_FACTS.forEach(fact -> result.put(fact, null));
        result.putAll(refusal.facts());
        result.put("detail", refusal.detail());
        return result;
    }

    private static Object ofFailover(Failover failover) {
        Map<String, @Nullable Object> result = ofRecord(failover);
        Failover.Failure failure = failover.failure();
        result.remove("failure");
        result.put("code", failure == null ? null : failure.code());
        result.put("detail", failure == null ? null : failure.detail());
        return result;
    }

    private static Object ofFault(FaultStatus fault) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>(fault.toDocument());
        result.put("type", fault.spec().type());
        result.put("state", fault.state());
        FAULT_KEYS.forEach(key -> result.putIfAbsent(key, null));
        return result;
    }
}
