package io.sasim.acceptance.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of the docs must fail on a page that is wrong. */
class TerminalTest {
    private static List<String> differences(String console) throws IOException {
        return Terminal.differences(Page.parse("page.md", "```console\n" + console + "\n```\n"), "http://127.0.0.1:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$ seq 3\n1\n2\n3",
                "$ seq 3\n1\n...\n3",
                "$ seq 2\n1\n...\n2\n...",
                "$ echo one two \\\n    three\none ... three",
                "$ a=1\n$ echo $a\n1",
                "$ echo no >&2; false\nno\n$ echo $?\n1",
                "$ wc -l <<END\n$ x\nEND\n1",
                "$ echo $SASIM_URL\nhttp://127.0.0.1:8080"
            })
    void passesATrueTranscript(String console) throws IOException {
        assertThat(differences(console)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$ seq 3\n1\n2",
                "$ seq 3\n2\n3",
                "$ seq 3",
                "$ echo 13\n...\n3",
                "$ echo abc\na.c",
                "$ false",
                "$ no-such-program\n...",
                "$ echo 'open"
            })
    void failsAFalseOne(String console) throws IOException {
        assertThat(differences(console)).singleElement().asString().startsWith("page.md:2: $ ");
    }

    @Test
    void writesAFileBeforeTheNextCommand() throws IOException {
        Page page = Page.parse(
                "page.md", "```yaml\n# file: a.yaml\nname: x\n```\n\n```console\n$ tail -1 a.yaml\nname: x\n```\n");
        assertThat(Terminal.differences(page, "http://127.0.0.1:1")).isEmpty();
    }

    @Test
    void knowsWhichBlocksNothingRuns() {
        Page page = Page.parse(
                "page.md", "```sh\nls\n```\n\n    ls\n\n```yaml\na: b\n```\n\n<!-- from: x -->\n```sh\nls\n```\n");
        assertThat(page.blocks(Block.Form.UNTESTED)).map(Block::line).containsExactly(1, 5, 7);
        assertThat(page.blocks(Block.Form.EXCERPT)).map(Block::source).containsExactly("x");
    }
}
