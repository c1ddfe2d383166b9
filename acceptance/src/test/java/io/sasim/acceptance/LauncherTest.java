package io.sasim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./sasim} in a fresh clone. */
@Tag("slow")
class LauncherTest {
    @Test
    void buildsOnFirstUseAndAgainOnlyAfterAChange(@TempDir Path folder) throws IOException {
        Checkout.copy(".", Files.createDirectory(folder.resolve("origin")));
        Program.shell("""
                        set -e
                        git -C origin init -q && git -C origin add -A
                        git -C origin -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm all
                        git clone -q "file://$PWD/origin" 'my clone'
                        ln -s 'my clone/sasim' link
                        """).in(folder).run().succeeded();
        Program demo = Program.of("./link", "demo")
                .in(folder)
                .env("SASIM_CLASS_DATA", "off")
                .limit(Duration.ofMinutes(15));

        Outcome first = demo.run().succeeded();
        assertThat(first.err()).contains("sasim: building", "sasim-gateway");
        assertThat(first.out()).startsWith("The fabric dual-path").contains("disk-x failed over");
        assertThat(Program.of("git", "status", "--short")
                        .in(folder.resolve("my clone"))
                        .run()
                        .succeeded()
                        .out())
                .isEmpty();
        assertThat(demo.run().succeeded().err()).isEmpty();

        Files.writeString(folder.resolve("my clone/libraries/protocol/src/main/java/Broken.java"), "class Broken {");
        Outcome broken = demo.run().exited(70);
        assertThat(broken.err()).contains("Broken.java", "the build failed");
        assertThat(broken.out()).isEmpty();
    }
}
