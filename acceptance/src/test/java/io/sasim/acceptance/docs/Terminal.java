package io.sasim.acceptance.docs;

import io.sasim.acceptance.Checkout;
import io.sasim.acceptance.Outcome;
import io.sasim.acceptance.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs a page's blocks in order, in one shell in an empty folder, as a reader would. */
final class Terminal {
    private static final String READERS_URL = "http://127.0.0.1:8080";

    private Terminal() {}

    /** Returns a message for each command that did not do what the page shows. */
    static List<String> differences(Page page, String serverUrl) throws IOException {
        Path records = Checkout.newFolder("page");
        Path folder = Files.createDirectory(records.resolve("work"));
        if (page.name().equals("README.md")) {
            // Its reader is in a clone. The launcher's own work, building, has a test of its own.
            Files.createSymbolicLink(folder.resolve("sasim"), Checkout.SASIM);
        }
        List<Exchange> exchanges = new ArrayList<>();
        StringBuilder script = new StringBuilder("trap 'kill $(jobs -p) 2>/dev/null' EXIT\n");
        for (Block block : page.blocks()) {
            if (block.form() == Block.Form.FILE) {
                Files.writeString(records.resolve(block.line() + ".yaml"), block.text());
                script.append(
                        "install -D -m 644 \"$RECORDS/%d.yaml\" '%s'\n".formatted(block.line(), block.fileName()));
            } else if (block.form() == Block.Form.CONSOLE) {
                for (Exchange exchange : Exchange.in(block)) {
                    exchanges.add(exchange);
                    // The last part keeps $? for a page that goes on to show it.
                    script.append(
                            "{ %s\n} >\"$RECORDS/%d.out\" 2>&1; last=$?; echo $last >\"$RECORDS/%2$d.status\"; (exit $last)\n"
                                    .formatted(exchange.command(), exchange.line()));
                }
            }
        }
        Outcome shell = Program.of(
                        "bash",
                        Files.writeString(records.resolve("script"), script).toString())
                .in(folder)
                .env("RECORDS", records.toString())
                .env("SASIM_URL", serverUrl)
                .limit(Duration.ofMinutes(6))
                .run();
        List<String> differences = new ArrayList<>();
        for (Exchange exchange : exchanges) {
            String place = page.name() + ":" + exchange.line() + ": $ " + exchange.command();
            Path statusFile = records.resolve(exchange.line() + ".status");
            if (!Files.exists(statusFile)) {
                differences.add(place + "\nended the shell: " + shell.err());
                break;
            }
            int status = Integer.parseInt(Files.readString(statusFile).strip());
            byte[] printed = Files.readAllBytes(records.resolve(exchange.line() + ".out"));
            String output = new String(printed, StandardCharsets.UTF_8).replace(serverUrl, READERS_URL);
            if (!exchange.accepts(status, output)) {
                differences.add("%s%nthe page shows:%n%s%nbut it exited with %d and printed:%n%s"
                        .formatted(place, exchange.shown(), status, output));
            }
        }
        return differences;
    }
}
