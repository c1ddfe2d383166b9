package io.sasim.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.management.Command;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The routing attributes that a topology leaves out let every host reach every drive. */
class DefaultRoutingTest {
    @Property(tries = 40, seed = "5")
    void inAnyTreeWithHostsAtAnyLevel(@ForAll long seed, @ForAll boolean external) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 2 + random.nextInt(5);
        StringJoiner expanders = new StringJoiner(", ");
        StringJoiner drives = new StringJoiner(", ");
        StringJoiner links = new StringJoiner(", ");
        for (int e = 0; e < count; e++) {
            expanders.add("e" + e + ": {phys: 10" + (external ? ", routeIndexes: 32}" : "}"));
            drives.add("d" + e + ": {type: sas}");
            links.add("[e" + e + ":9, d" + e + "]");
            if (e > 0) {
                links.add("[e" + e + ":0, e" + random.nextInt(e) + ":" + e + "]");
            }
        }
        links.add("[g, e" + random.nextInt(count) + ":7]").add("[h, e" + random.nextInt(count) + ":8]");
        Rig rig = Rig.of("initiators: {g: {phys: 1}, h: {phys: 1}}\nexpanders: {%s}\ndrives: {%s}\nlinks: [%s]"
                .formatted(expanders, drives, links));

        for (String host : List.of("g", "h")) {
            assertThat(rig.run(new Command.DiscoverDomain(host)).problems()).isEmpty();
        }
        for (int e = 0; e < count; e++) {
            rig.write("g", "d" + e, 0, Rig.block(e + 1));
            assertThat(rig.read("h", "d" + e, 0)).isEqualTo(Rig.block(e + 1));
        }
    }

    @Test
    void withTwoRootsOverSharedShelves() {
        Rig rig = Rig.of("""
                initiators: [g, h]
                expanders: [left, right, one, two]
                links: [[g:0, left:0], [h:0, right:0], [left:1, one:0], [left:2, two:0], [right:1, one:1], [right:2, two:1]]
                bays: {one: {a: one:8, drive: {type: sas}}, two: {a: two:8, drive: {type: sas}}}
                """);

        for (String drive : List.of("one-disk0", "two-disk0")) {
            rig.write("g", drive, 0, Rig.block(7));
            assertThat(rig.read("h", drive, 0)).isEqualTo(Rig.block(7));
        }
    }
}
