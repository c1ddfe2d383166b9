package io.sasim.acceptance.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds README.md and docs/ to what the product does. {@code -Dsasim.page=faults} checks only the pages with that in their path. */
class DocsTest {
    static List<Page> pages() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path file : files(Checkout.ROOT)) {
            String name = Checkout.ROOT.relativize(file).toString();
            if (name.matches("README\\.md|docs/.*\\.md") && name.contains(System.getProperty("sasim.page", ""))) {
                pages.add(Page.parse(name, Files.readString(file)));
            }
        }
        return pages;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everyBlockIsInAFormThatIsTested(Page page) {
        assertThat(page.blocks(Block.Form.UNTESTED))
                .as(
                        "%s: lines of blocks that are not a console block, a yaml block that starts with `# file: NAME`,"
                                + " or a block after `<!-- from: PATH -->`",
                        page)
                .map(Block::line)
                .isEmpty();
        for (Block file : page.blocks(Block.Form.FILE)) {
            assertThat(page.blocks())
                    .withFailMessage("%s:%d: no command uses %s", page, file.line(), file.fileName())
                    .anyMatch(
                            other -> other.line() != file.line() && other.text().contains(file.fileName()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void commandsPrintWhatThePageShows(Page page) throws IOException {
        List<Block> consoles = page.blocks(Block.Form.CONSOLE);
        if (consoles.isEmpty()) {
            return;
        }
        assertThat(consoles.stream()
                        .flatMap(block -> Exchange.in(block).stream())
                        .map(Exchange::command))
                .as("%s: port 8080 may be someone's own server; use $SASIM_URL", page)
                .noneMatch(command -> command.contains(":8080"));
        try (Server server = Server.start()) {
            List<String> differences = Terminal.differences(page, server.url());
            assertThat(differences)
                    .withFailMessage(() -> String.join("\n\n", differences))
                    .isEmpty();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void excerptsAreInTheirFiles(Page page) throws IOException {
        for (Block block : page.blocks(Block.Form.EXCERPT)) {
            Path source = Checkout.ROOT.resolve(block.source());
            assertThat(source).as("%s:%d", page, block.line()).isRegularFile();
            assertThat(unindented(Files.readString(source)))
                    .withFailMessage("%s:%d: the block's text is not in %s", page, block.line(), block.source())
                    .contains(unindented(block.text()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void linksLeadToFiles(Page page) {
        assertThat(page.links())
                .as("links of %s", page)
                .filteredOn(link -> !link.matches("[a-z]+:.*|#.*"))
                .allMatch(
                        link -> Files.exists(Checkout.ROOT.resolve(page.name()).resolveSibling(link.split("#")[0])));
    }

    private static String unindented(String text) {
        return text.lines().map(String::strip).collect(Collectors.joining("\n"));
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> top = Files.list(root);
                Stream<Path> docs = Files.walk(root.resolve("docs"))) {
            return Stream.concat(top, docs).sorted().toList();
        }
    }
}
