package io.sasim.acceptance.linux;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Running;
import io.sasim.acceptance.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sasim exec} and {@code sasim env} as commands. */
class ExecTest {
    private final Workstation user = new Workstation(Server.shared().url(), "dual-path");

    @Test
    void theProgramGetsTheStreamsTheArgumentsAndTheLastWord() {
        Outcome outcome = user.shell("""
                        echo in | sasim exec sh -c 'cat; printf "<%s>" "$@" | od -An -c | tr -d " \\n"; echo err >&2; exit 42' \\
                            - -- '' --url '*' $'\\xff'
                        """).run().exited(42);

        assertThat(outcome.out()).isEqualTo("in\n<--><><--url><*><377>");
        assertThat(outcome.err()).isEqualTo("err\n");
    }

    @Test
    void theProgramIsTheProcessThatWasStarted() {
        try (Running running = user.shell(
                        "exec sasim exec -- sh -c 'trap \"exit 7\" TERM; echo pid $$.; while :; do sleep 0.1; done'")
                .start()) {
            assertThat(running.awaitOutput("pid (\\d+)\\.").group(1)).isEqualTo(Long.toString(running.pid()));
            running.stop().exited(7);
        }
    }

    @Test
    void sasimRunsUnderItselfFromACacheWithASpace() {
        assertThat(user.shell("""
                                export SASIM_CACHE="$PWD/a user's cache" SASIM_CLASS_DATA=off
                                eval "$(sasim env --initiator host-b)"
                                sasim exec -- cat /proc/sasim/initiator
                                """).run().succeeded().out()).isEqualTo("host-b\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sasim exec --url http://127.0.0.1:1 echo ran             | 3   | start one with 'sasim serve'
            sasim exec --fabric dual-pth echo ran                    | 1   | dual-pth
            sasim exec --initiator host-c echo ran                   | 1   | no initiator 'host-c'
            sasim exec --url https://127.0.0.1:1 echo ran            | 1   | no TLS
            SASIM_CACHE=$PWD CC=no-cc sasim exec echo ran            | 1   | found no C compiler
            SASIM_CACHE=$PWD CC=false sasim exec echo ran            | 1   | could not compile
            SASIM_CACHE=$PWD CC=true sasim exec echo ran             | 1   | does not work here
            sasim exec no-such-tool                                  | 127 | no such program
            sasim exec /etc/passwd                                   | 126 | not a file that you may run
            eval $(sasim env --fabric none); echo ran                | 1   | none
            """)
    void aMistakeGetsOneLineAndNothingRuns(String command, int status, String message) {
        Outcome outcome = user.shell(command).run().exited(status);

        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("sasim: ").contains(message).hasLineCount(1);
    }

    @Test
    void aServerThatFailsAfterItsFirstAnswerIsNotBlamedOnTheLibrary() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer failing = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        failing.createContext("/", exchange -> {
            exchange.sendResponseHeaders(requests.getAndIncrement() == 0 ? 200 : 503, -1);
            exchange.close();
        });
        failing.start();
        try {
            String server = "127.0.0.1:" + failing.getAddress().getPort();

            Outcome outcome = user.shell("sasim exec --url http://" + server + " echo ran")
                    .run()
                    .exited(3);

            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err())
                    .startsWith("sasim: a service behind " + server + " is down")
                    .hasLineCount(1);
        } finally {
            failing.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"'', is a Go program", "-DPLAIN -Xlinker --dynamic-linker=/lib/ld-musl.so.1, uses musl"})
    void aProgramThatGoesPastGlibcIsRefused(String flags, String reason) {
        Outcome outcome = user.shell("""
                        gcc $FLAGS -x c -o tool - <<END
                        #ifndef PLAIN
                        __attribute__((section(".go.buildinfo"))) int mark = 1;
                        #endif
                        int main(void) { return 0; }
                        END
                        sasim exec ./tool
                        """).env("FLAGS", flags).run().exited(126);

        assertThat(outcome.err()).contains(reason).hasLineCount(1);
    }

    @Test
    void aStaticProgramIsRefusedAndSoIsItsScript() {
        Outcome outcome = user.shell("""
                        echo 'int main(void) { return 0; }' | gcc -static -x c -o tool -
                        echo "#!$PWD/tool" >script; chmod +x script
                        sasim exec ./tool || sasim exec ./script
                        """).run().exited(126);

        assertThat(outcome.err().lines())
                .hasSize(2)
                .allMatch(line -> line.contains("is statically linked: a preloaded library cannot reach it"));
    }
}
