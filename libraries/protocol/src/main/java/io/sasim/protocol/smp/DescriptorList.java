package io.sasim.protocol.smp;

import io.sasim.protocol.SasCrc;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Where a response keeps a list of descriptors of one size, and the two fields that measure it. */
record DescriptorList(SmpFunction function, Field dwords, Field count, int start, int size) {
    /** How many descriptors fit whole in the response that a request allows. */
    int fitting(byte[] request) {
        return fitting(SmpFrame.room(request));
    }

    private int fitting(int frameBytes) {
        return Math.max(0, frameBytes - start - SasCrc.BYTES) / size;
    }

    byte[] response(int changeCount, int descriptors) {
        byte[] frame = SmpFrame.response(function, changeCount, offsetOf(descriptors) + SasCrc.BYTES);
        dwords.put(frame, size / 4);
        count.put(frame, descriptors);
        return frame;
    }

    int offsetOf(int index) {
        return start + index * size;
    }

    /** Reads each descriptor that the response holds whole, given its offset. */
    <T> List<T> read(byte[] response, IntFunction<T> descriptorAt) {
        SmpFrame.requireAccepted(function, response);
        return IntStream.range(0, Math.min(count.get(response), fitting(response.length)))
                .map(this::offsetOf)
                .mapToObj(descriptorAt)
                .toList();
    }
}
