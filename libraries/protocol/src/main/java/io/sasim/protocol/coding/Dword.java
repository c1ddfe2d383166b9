package io.sasim.protocol.coding;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Four characters: a data dword, or a primitive, whose first character is a control character.
 *
 * @param bytes with the first on the wire as the most significant
 */
public record Dword(int bytes, boolean primitive) {
    public static final int CHARACTERS = 4;
    public static final int BITS = CHARACTERS * Code8b10b.BITS;

    /** SAS sends the most significant byte first. */
    public static Dword sasData(int value) {
        return new Dword(value, false);
    }

    /** SATA and STP send the least significant byte first. */
    public static Dword sataData(int value) {
        return new Dword(Integer.reverseBytes(value), false);
    }

    /** The 10-bit code at this place, 0 to 3, of a coded dword. */
    public static int code(long coded, int place) {
        return (int) (coded >>> (Code8b10b.BITS * (CHARACTERS - 1 - place))) & 0x3FF;
    }

    public int sasValue() {
        return bytes;
    }

    public int sataValue() {
        return Integer.reverseBytes(bytes);
    }

    /** The character at this place on the wire, 0 to 3. */
    public int character(int place) {
        int value = (bytes >>> (Byte.SIZE * (CHARACTERS - 1 - place))) & 0xFF;
        return primitive && place == 0 ? value | Code8b10b.CONTROL : value;
    }

    public List<String> characterNames() {
        return IntStream.range(0, CHARACTERS)
                .mapToObj(place -> Code8b10b.name(character(place)))
                .toList();
    }
}
