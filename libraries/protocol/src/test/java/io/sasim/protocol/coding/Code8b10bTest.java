package io.sasim.protocol.coding;

import static io.sasim.protocol.coding.Disparity.NEGATIVE;
import static io.sasim.protocol.coding.Disparity.POSITIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Code8b10bTest {
    private record Entry(String name, int character, int atNegative, int atPositive) {
        int code(Disparity disparity) {
            return disparity == NEGATIVE ? atNegative : atPositive;
        }
    }

    private static final List<Entry> TABLE = new ArrayList<>();

    @BeforeAll
    static void readTheOutsideTable() throws IOException {
        try (InputStream in = Code8b10bTest.class.getResourceAsStream("8b10b-codes.txt")) {
            Matcher entry = Pattern.compile("(([DK])(\\d\\d)\\.(\\d)):(\\w{3}):(\\w{3})")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            while (entry.find()) {
                int value = Integer.parseInt(entry.group(3)) + 32 * Integer.parseInt(entry.group(4));
                TABLE.add(new Entry(
                        entry.group(1),
                        entry.group(2).equals("K") ? value + Code8b10b.CONTROL : value,
                        Integer.parseInt(entry.group(5), 16),
                        Integer.parseInt(entry.group(6), 16)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Disparity.class)
    void all268CharactersAgreeWithTheOutsideTable(Disparity disparity) {
        assertThat(TABLE).map(Entry::name).doesNotHaveDuplicates().hasSize(268);
        for (Entry entry : TABLE) {
            assertThat(Code8b10b.name(entry.character())).isEqualTo(entry.name());
            assertThat(Code8b10b.encode(entry.character(), disparity))
                    .as(entry.name())
                    .isEqualTo(entry.code(disparity));
            assertThat(Code8b10b.decode(entry.code(disparity), disparity)).isEqualTo(entry.character());
        }
    }

    @ParameterizedTest
    @EnumSource(Disparity.class)
    void everyOtherPatternIsInvalid(Disparity disparity) {
        assertThat(IntStream.range(0, 1024).filter(code -> Code8b10b.decode(code, disparity) != Code8b10b.INVALID))
                .hasSize(268);
        assertThatThrownBy(() -> Code8b10b.encode(Code8b10b.CONTROL, disparity))
                .hasMessageContaining("not an 8b10b character");
    }

    @ParameterizedTest
    @CsvSource({
        "000,1001110100,0110001011", "001,0111010100,1000101011", "020,1001111001,0110001001",
        "080,1001110010,0110001101", "04A,0101010101,0101010101", "0B5,1010101010,1010101010",
        "17C,0011110011,1100001100", "1BC,0011111010,1100000101"
    })
    void reproducesTheTutorialsExamples(String character, String atNegative, String atPositive) {
        assertThat(bits(Code8b10b.encode(Integer.parseInt(character, 16), NEGATIVE)))
                .isEqualTo(atNegative);
        assertThat(bits(Code8b10b.encode(Integer.parseInt(character, 16), POSITIVE)))
                .isEqualTo(atPositive);
    }

    @Test
    void onlyThreeCharactersHoldAComma() {
        assertThat(TABLE)
                .filteredOn(entry -> Stream.of(NEGATIVE, POSITIVE)
                        .map(disparity -> bits(Code8b10b.encode(entry.character(), disparity)))
                        .anyMatch(bits -> bits.contains("0011111") || bits.contains("1100000")))
                .map(Entry::name)
                .containsExactlyInAnyOrder("K28.1", "K28.5", "K28.7");
    }

    @Property(seed = "1983", tries = 200)
    void aStreamStaysBalancedWithRunsOfAtMostFive(@ForAll Disparity start, @ForAll List<Integer> values) {
        DwordEncoder encoder = new DwordEncoder(start);
        StringBuilder wire = new StringBuilder();
        int surplus = start == NEGATIVE ? -1 : 1;
        for (int value : values) {
            Disparity before = encoder.disparity();
            long coded = encoder.encode(Dword.sasData(value));
            for (int place = 0; place < 4; place++) {
                wire.append(bits(Dword.code(coded, place)));
                surplus += 2 * Integer.bitCount(Dword.code(coded, place)) - 10;
                assertThat(surplus).isIn(-1, 1);
            }
            assertThat(encoder.disparity()).isEqualTo(surplus < 0 ? NEGATIVE : POSITIVE);
            assertThat(DecodedDword.decode(coded, before).dword()).contains(Dword.sasData(value));
        }
        assertThat(wire).doesNotContain("000000", "111111");
    }

    private static String bits(int code) {
        return Integer.toBinaryString(code | 0x400).substring(1);
    }
}
