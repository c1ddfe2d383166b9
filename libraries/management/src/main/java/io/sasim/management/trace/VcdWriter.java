package io.sasim.management.trace;

import io.sasim.management.trace.VcdSignals.Text;
import io.sasim.management.trace.VcdSignals.Wire;
import io.sasim.protocol.OobSignal;
import io.sasim.protocol.Ticks;
import io.sasim.simulation.cable.CableEvent;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Writes a trace as a Value Change Dump (IEEE 1364), in nanoseconds of virtual time, with each burst of each OOB signal. */
public final class VcdWriter {
    /** A change that is still to come. It is void if its end has since begun to send something else. */
    private record Change(
            long timeNs,
            long order,
            String identifier,
            String value,
            @Nullable TraceEntry source) {}

    private final VcdSignals signals;
    private final long sinceNs;
    private final Appendable out;
    private final PriorityQueue<Change> coming =
            new PriorityQueue<>(Comparator.comparingLong(Change::timeNs).thenComparingLong(Change::order));
    private final Map<String, TraceEntry> sending = new HashMap<>();
    private final Map<String, String> streams = new HashMap<>();
    private final Map<String, String> values;
    private long order;
    private long writtenNs = -1;

    private VcdWriter(List<TraceEntry> trace, long sinceNs, Appendable out) {
        this.signals = new VcdSignals(trace);
        this.values = signals.initialValues();
        this.sinceNs = sinceNs;
        this.out = out;
    }

    /**
     * Writes what happens from {@code sinceNs} to {@code untilNs}.
     *
     * @param trace should start earlier, since its earlier lines give the first values
     */
    public static void write(List<TraceEntry> trace, long sinceNs, long untilNs, Appendable out) throws IOException {
        VcdWriter writer = new VcdWriter(trace, sinceNs, out);
        out.append("$version sasim $end\n$timescale 1 ns $end\n$scope module fabric $end\n");
        writer.signals.writeDeclarations(out);
        out.append("$upscope $end\n$enddefinitions $end\n");
        for (TraceEntry line : trace) {
            if (line.timeNs() <= untilNs) {
                writer.writeUpTo(line.timeNs() - 1);
                writer.take(line);
            }
        }
        writer.writeUpTo(untilNs);
        writer.begin();
        // A viewer draws a value up to the next time, so the last one needs a time after it.
        out.append("#" + (writer.writtenNs + 1) + "\n");
    }

    private void take(TraceEntry line) {
        boolean sent = line.text("direction").equals("tx");
        switch (line.kind()) {
            case "state" -> set(line, 0, Text.STATE, VcdSignals.text(line.text("to")));
            case "oob" -> {
                if (sent) {
                    sendOob(line);
                } else {
                    set(line, 0, Wire.DETECT, VcdSignals.bit(true));
                    set(line, 1, Wire.DETECT, VcdSignals.bit(false));
                }
            }
            case "stream" -> {
                String rate = line.text("rate");
                replaceWith(line, rate.isEmpty() ? "-" : line.text("stream") + "@" + rate);
                set(line, 0, Wire.TX, VcdSignals.bit(!rate.isEmpty()));
            }
            case "frame", "primitive" -> {
                if (sent) {
                    set(line, 0, Text.SENDING, VcdSignals.text(line.text(line.kind())));
                    set(line, 1, Text.SENDING, VcdSignals.text(streams.getOrDefault(line.at(), "-")));
                }
            }
            default -> {}
        }
    }

    private void sendOob(TraceEntry line) {
        String name = line.text("signal").replace("COMRESET", "COMINIT");
        CableEvent.Oob oob = line.fields().containsKey("bursts")
                ? new CableEvent.Oob(
                        number(line, "idleNs") * Ticks.NANOSECOND,
                        number(line, "burstNs") * Ticks.NANOSECOND,
                        (int) number(line, "bursts"),
                        number(line, "negationNs") * Ticks.NANOSECOND)
                : CableEvent.Oob.of(OobSignal.valueOf(name));
        replaceWith(line, line.text("signal"));
        for (int burst = 1; burst <= oob.bursts(); burst++) {
            long end = burst * oob.pairTicks();
            setWhileSending(line, end - oob.burstTicks(), Wire.TX, VcdSignals.bit(true));
            setWhileSending(line, end, Wire.TX, VcdSignals.bit(false));
        }
        setWhileSending(line, oob.durationTicks(), Text.SENDING, VcdSignals.text("-"));
        if (!name.equals("UNKNOWN")) {
            set(line, 0, Wire.valueOf(name), VcdSignals.bit(true));
            setWhileSending(line, oob.durationTicks(), Wire.valueOf(name), VcdSignals.bit(false));
        }
    }

    /** Whatever an end sends cuts short what it was sending. */
    private void replaceWith(TraceEntry line, String label) {
        sending.put(line.at(), line);
        streams.put(line.at(), line.kind().equals("stream") ? label : "-");
        for (Wire wire : EnumSet.range(Wire.TX, Wire.COMSAS)) {
            set(line, 0, wire, VcdSignals.bit(false));
        }
        set(line, 0, Text.SENDING, VcdSignals.text(label));
    }

    private void set(TraceEntry line, long afterNs, Enum<?> variable, String value) {
        coming.add(new Change(line.timeNs() + afterNs, order++, signals.identifier(line.at(), variable), value, null));
    }

    private void setWhileSending(TraceEntry line, long afterTicks, Enum<?> variable, String value) {
        long timeNs = line.timeNs() + Ticks.toNs(afterTicks);
        coming.add(new Change(timeNs, order++, signals.identifier(line.at(), variable), value, line));
    }

    private void writeUpTo(long lastNs) throws IOException {
        while (!coming.isEmpty() && coming.element().timeNs() <= lastNs) {
            long timeNs = coming.element().timeNs();
            Map<String, String> changes = new LinkedHashMap<>();
            while (!coming.isEmpty() && coming.element().timeNs() == timeNs) {
                Change change = coming.remove();
                TraceEntry source = change.source();
                if (source == null || source.equals(sending.get(source.at()))) {
                    changes.put(change.identifier(), change.value());
                }
            }
            changes.entrySet().removeIf(change -> change.getValue().equals(values.get(change.getKey())));
            if (timeNs > sinceNs && !changes.isEmpty()) {
                begin();
                out.append("#" + timeNs + "\n");
                writeValues(changes);
                writtenNs = timeNs;
            }
            values.putAll(changes);
        }
    }

    private void begin() throws IOException {
        if (writtenNs < 0) {
            out.append("#" + sinceNs + "\n$dumpvars\n");
            writeValues(values);
            out.append("$end\n");
            writtenNs = sinceNs;
        }
    }

    private void writeValues(Map<String, String> byIdentifier) throws IOException {
        for (Map.Entry<String, String> value : byIdentifier.entrySet()) {
            out.append(value.getValue()).append(value.getKey()).append('\n');
        }
    }

    private static long number(TraceEntry line, String field) {
        return Long.parseLong(line.text(field));
    }
}
