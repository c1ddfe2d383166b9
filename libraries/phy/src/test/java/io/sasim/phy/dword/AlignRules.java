package io.sasim.phy.dword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Judges a capture by the wording of 03-334r3, from the names of its dwords. It uses nothing of the inserter. */
final class AlignRules {
    private AlignRules() {}

    static boolean alignOrNotify(CapturedDword dword) {
        return dword.name().startsWith("ALIGN") || dword.name().startsWith("NOTIFY");
    }

    /** The counts of ALIGNs and NOTIFYs that occur among all overlapping windows of this size. */
    static NavigableSet<Integer> countsInWindows(List<CapturedDword> dwords, int size) {
        assertThat(dwords.size()).isGreaterThanOrEqualTo(size);
        NavigableSet<Integer> counts = new TreeSet<>();
        int count = 0;
        for (int end = 0; end < dwords.size(); end++) {
            count += alignOrNotify(dwords.get(end)) ? 1 : 0;
            count -= end >= size && alignOrNotify(dwords.get(end - size)) ? 1 : 0;
            if (end >= size - 1) {
                counts.add(count);
            }
        }
        return counts;
    }

    /** 7.2.5.2: ALIGN(0) to ALIGN(3) in turn. 7.2.5.9: three others before a NOTIFY comes again. */
    static void checkRotationAndSpacing(List<CapturedDword> dwords) {
        List<String> names = dwords.stream()
                .filter(AlignRules::alignOrNotify)
                .map(CapturedDword::name)
                .toList();
        int last = -1;
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (name.startsWith("NOTIFY")) {
                assertThat(names.subList(Math.max(0, i - 3), i)).doesNotContain(name);
            } else {
                int number = name.charAt("ALIGN(".length()) - '0';
                assertThat(last < 0 || number == (last + 1) % 4)
                        .as("%s after ALIGN(%d)", name, last)
                        .isTrue();
                last = number;
            }
        }
    }

    /** 7.17.x: on a SATA link, two ALIGN(0) in a row at least once in 256 dwords, and never one alone. */
    static void checkSataPairs(List<CapturedDword> dwords) {
        int others = 0;
        int at = 0;
        while (at < dwords.size() - 1) {
            if (alignOrNotify(dwords.get(at))) {
                assertThat(dwords.subList(at, at + 2)).map(CapturedDword::name).containsOnly("ALIGN(0)");
                others = 0;
                at += 2;
            } else {
                others++;
                at++;
                assertThat(others).isLessThanOrEqualTo(254);
            }
        }
    }
}
