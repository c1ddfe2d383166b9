package io.sasim.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command behind {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measure sasim beside its baselines, and print the ratios as a Markdown table.",
        footer = {
            "",
            "A missed target is reported in the table. The exit status is 1 only if a row could not be measured.",
            "SASIM_JAVA_OPTS reaches every sasim process, so it can start a flight recording."
        })
public final class Main implements Callable<Integer> {
    @Parameters(
            paramLabel = "ROW",
            completionCandidates = Row.Names.class,
            description = "The rows to measure; by default all: ${COMPLETION-CANDIDATES}.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--load",
            description = "In place of the table, keep forty clients busy and watch the server's heap.")
    private boolean load;

    @Option(names = "--tiny", description = "Small fabrics and no warming up: it shows only that the rows work.")
    private boolean tiny;

    @Option(
            names = "--package",
            paramLabel = "DIR",
            description = "Measure the package in this folder, and not a fresh build of this checkout.")
    private @Nullable Path home;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setUsageHelpWidth(110)
                .setExecutionExceptionHandler((problem, line, unused) -> {
                    System.err.println("benchmarks/run: " + problem.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Row> rows = chosenRows();
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        try (Lab lab = new Lab(home, tiny ? Size.TINY : Size.FULL)) {
            if (load) {
                Load.report(lab, out);
                return 0;
            }
            return measure(rows, lab, new Table(out)) ? 0 : 1;
        }
    }

    private List<Row> chosenRows() {
        if (load && !names.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--load takes no rows");
        }
        return names.isEmpty()
                ? List.of(Row.values())
                : names.stream()
                        .map(name -> Row.named(name)
                                .orElseThrow(() ->
                                        new ParameterException(spec.commandLine(), "there is no row '" + name + "'")))
                        .toList();
    }

    /** Returns whether every row could be measured. */
    private static boolean measure(List<Row> rows, Lab lab, Table table) throws IOException {
        boolean failed = false;
        table.begin(lab);
        for (Row row : rows) {
            try {
                table.add(row, row.measure(lab));
            } catch (IOException | UncheckedIOException | Failure e) {
                System.err.println("benchmarks/run: " + row.key() + ": " + e.getMessage());
                failed = true;
            } finally {
                lab.endRow();
            }
        }
        return !failed;
    }
}
