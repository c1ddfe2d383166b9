package io.sasim.protocol.coding;

import java.util.Optional;

/**
 * What a receiver makes of forty bits.
 *
 * @param dword empty for an invalid dword
 * @param disparityError whether one of its characters belongs to the other running disparity
 * @param after the running disparity for the next dword
 */
public record DecodedDword(Optional<Dword> dword, boolean disparityError, Disparity after) {
    /**
     * A dword is invalid if it has an invalid character, a character of the wrong disparity, a control character in
     * any place but the first, or a first control character other than K28.5 and K28.3.
     */
    public static DecodedDword decode(long coded, Disparity before) {
        Disparity disparity = before;
        boolean valid = true;
        boolean disparityError = false;
        boolean primitive = false;
        int bytes = 0;
        for (int place = 0; place < Dword.CHARACTERS; place++) {
            int code = Dword.code(coded, place);
            int character = Code8b10b.decode(code, disparity);
            if (character == Code8b10b.INVALID) {
                valid = false;
                disparityError |= Code8b10b.decode(code, disparity.opposite()) != Code8b10b.INVALID;
            } else if (Code8b10b.isControl(character)) {
                primitive = true;
                valid &= place == 0 && (character == Code8b10b.K28_5 || character == Code8b10b.K28_3);
            }
            bytes = (bytes << Byte.SIZE) | (character & 0xFF);
            disparity = Code8b10b.after(code, disparity);
        }
        return new DecodedDword(
                valid ? Optional.of(new Dword(bytes, primitive)) : Optional.empty(), disparityError, disparity);
    }

    public boolean valid() {
        return dword.isPresent();
    }

    public boolean primitive() {
        return dword.isPresent() && dword.get().primitive();
    }
}
