package io.sasim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Loads a route with {@code wrk}, on one thread and 16 connections. */
final class Wrk {
    private final Lab lab;
    private final ProcessBuilder command;

    /** With a body it sends POST, and with none GET. */
    Wrk(Lab lab, String url, byte[] body) throws IOException {
        this.lab = lab;
        command = lab.program(
                "wrk", "--threads", "1", "--connections", "16", "--duration", "1s", "--timeout", "60s", url);
        if (body.length > 0) {
            String escaped = HexFormat.of().withPrefix("\\x").formatHex(body);
            Path script =
                    Files.writeString(lab.file("post.lua"), "wrk.method = 'POST'\nwrk.body = '" + escaped + "'\n");
            command.command().addAll(1, List.of("--script", script.toString()));
        }
    }

    /** The inverse of the rate, over one second. */
    double nanosEach() throws IOException {
        String report = lab.start(command).finish();
        if (report.contains("Non-2xx") || report.contains("Socket errors")) {
            throw new Failure("some requests failed:\n" + report);
        }
        return 1e9
                / Double.parseDouble(Failure.unlessFound("Requests/sec: +([\\d.]*[1-9][\\d.]*)", report)
                        .group(1));
    }
}
