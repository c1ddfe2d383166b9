package io.sasim.gateway.trace;

import io.sasim.management.trace.TraceEntry;
import io.sasim.topology.document.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The forms in which a trace is sent. */
enum TraceFormat {
    /** JSON Lines. */
    JSONL("application/x-ndjson") {
        @Override
        void write(List<TraceEntry> trace, Writer out) throws IOException {
            for (TraceEntry entry : trace) {
                out.write(entry.toJson());
                out.write('\n');
            }
        }
    };

    private final String contentType;

    TraceFormat(String contentType) {
        this.contentType = contentType;
    }

    String contentType() {
        return contentType;
    }

    abstract void write(List<TraceEntry> trace, Writer out) throws IOException;

    @Override
    public String toString() {
        return Values.keyword(this);
    }
}
