package io.sasim.phy.dword;

import io.sasim.protocol.coding.Code8b10b;
import io.sasim.protocol.coding.Dword;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One dword of a capture.
 *
 * @param name a primitive's name, {@code DATA} in a frame, {@code IDLE} for an idle dword, or {@code D10.2}
 * @param characters the four characters in wire order, after scrambling
 * @param codes their ten bits each, in wire order
 * @param reason for an ALIGN or NOTIFY
 * @param data for {@code DATA}, its value before scrambling, as eight hexadecimal digits
 */
public record CapturedDword(
        String name,
        List<String> characters,
        List<String> codes,
        @Nullable AlignReason reason,
        @Nullable String data) {
    static CapturedDword of(Slot slot, long coded) {
        List<String> codes = IntStream.range(0, Dword.CHARACTERS)
                .mapToObj(place -> Integer.toBinaryString(Dword.code(coded, place) | (1 << Code8b10b.BITS))
                        .substring(1))
                .toList();
        Integer data = slot.data();
        return new CapturedDword(
                slot.name(),
                slot.dword().characterNames(),
                codes,
                slot.reason(),
                data == null ? null : HexFormat.of().toHexDigits(data.intValue()));
    }
}
