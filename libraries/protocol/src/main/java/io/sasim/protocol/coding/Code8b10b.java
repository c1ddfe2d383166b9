package io.sasim.protocol.coding;

import java.util.Arrays;

/**
 * The 8b10b code. A character is its byte, plus {@link #CONTROL} for Kxx.y. A code is the ten bits abcdei fghj, with
 * the first on the wire as bit 9.
 */
public final class Code8b10b {
    public static final int BITS = 10;
    public static final int CONTROL = 0x100;
    public static final int K28_3 = CONTROL | 0x7C;
    public static final int K28_5 = CONTROL | 0xBC;
    public static final int K28_6 = CONTROL | 0xDC;

    /** What {@link #decode} gives for ten bits that are no character at that disparity. */
    public static final int INVALID = -1;

    // Both tables are for negative disparity.
    private static final int[] SIX_BITS = {
        0b100111, 0b011101, 0b101101, 0b110001, 0b110101, 0b101001, 0b011001, 0b111000,
        0b111001, 0b100101, 0b010101, 0b110100, 0b001101, 0b101100, 0b011100, 0b010111,
        0b011011, 0b100011, 0b010011, 0b110010, 0b001011, 0b101010, 0b011010, 0b111010,
        0b110011, 0b100110, 0b010110, 0b110110, 0b001110, 0b101110, 0b011110, 0b101011
    };
    private static final int[] FOUR_BITS = {0b1011, 0b1001, 0b0101, 0b1100, 0b1101, 0b1010, 0b0110, 0b1110};
    private static final int SIX_BITS_K28 = 0b001111;
    private static final int FOUR_BITS_ALTERNATE_7 = 0b0111;

    private static final int[] CHARACTERS_AT_NEGATIVE = decodingTable(Disparity.NEGATIVE);
    private static final int[] CHARACTERS_AT_POSITIVE = decodingTable(Disparity.POSITIVE);

    private Code8b10b() {}

    /** The data character Dx.y. */
    public static int data(int x, int y) {
        return x + 32 * y;
    }

    public static boolean isControl(int character) {
        return character >= CONTROL;
    }

    /** Whether this is one of the 256 data and 12 control characters. */
    public static boolean isCharacter(int character) {
        if (character < 0 || character >= 2 * CONTROL) {
            return false;
        }
        int x = x(character);
        return !isControl(character) || x == 28 || (y(character) == 7 && (x == 23 || x == 27 || x == 29 || x == 30));
    }

    /** Such as {@code K28.5} or {@code D07.0}. */
    public static String name(int character) {
        int x = x(character);
        return (isControl(character) ? "K" : "D") + (x < 10 ? "0" : "") + x + "." + y(character);
    }

    public static int encode(int character, Disparity disparity) {
        if (!isCharacter(character)) {
            throw new IllegalArgumentException("0x" + Integer.toHexString(character) + " is not an 8b10b character");
        }
        boolean control = isControl(character);
        if (control && disparity == Disparity.POSITIVE) {
            return encode(character, Disparity.NEGATIVE) ^ 0x3FF;
        }
        int x = x(character);
        int six = forDisparity(control && x == 28 ? SIX_BITS_K28 : SIX_BITS[x], 6, disparity);
        Disparity between = afterBlock(six, 6, disparity);
        // The usual block for y = 7 would make a run of five equal bits with these endings.
        boolean runOfFive = (six & 0b11) == (between == Disparity.NEGATIVE ? 0b11 : 0b00);
        int four = y(character) == 7 && (control || runOfFive) ? FOUR_BITS_ALTERNATE_7 : FOUR_BITS[y(character)];
        return (six << 4) | forDisparity(four, 4, between);
    }

    /** The character, or {@link #INVALID}. */
    public static int decode(int code, Disparity disparity) {
        return (disparity == Disparity.NEGATIVE ? CHARACTERS_AT_NEGATIVE : CHARACTERS_AT_POSITIVE)[code];
    }

    /** The running disparity after any ten bits, valid or not. This is how a receiver gets back in step. */
    public static Disparity after(int code, Disparity before) {
        return afterBlock(code & 0xF, 4, afterBlock(code >> 4, 6, before));
    }

    private static int forDisparity(int block, int width, Disparity disparity) {
        boolean hasTwoForms = 2 * Integer.bitCount(block) != width || block == onesFirst(width);
        return disparity == Disparity.POSITIVE && hasTwoForms ? block ^ ((1 << width) - 1) : block;
    }

    private static Disparity afterBlock(int block, int width, Disparity before) {
        int surplus = 2 * Integer.bitCount(block) - width;
        if (surplus > 0 || block == onesFirst(width) >> (width / 2)) {
            return Disparity.POSITIVE;
        }
        return surplus < 0 || block == onesFirst(width) ? Disparity.NEGATIVE : before;
    }

    /** The balanced block that is still tied to one disparity. */
    private static int onesFirst(int width) {
        return width == 6 ? 0b111000 : 0b1100;
    }

    private static int[] decodingTable(Disparity disparity) {
        int[] table = new int[1 << BITS];
        Arrays.fill(table, INVALID);
        for (int character = 0; character < 2 * CONTROL; character++) {
            if (isCharacter(character)) {
                table[encode(character, disparity)] = character;
            }
        }
        return table;
    }

    private static int x(int character) {
        return character & 0x1F;
    }

    private static int y(int character) {
        return (character >> 5) & 0x7;
    }
}
