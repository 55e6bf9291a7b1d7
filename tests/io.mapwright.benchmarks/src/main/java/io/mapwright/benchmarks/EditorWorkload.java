package io.mapwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the UI tests' EditorBenchmark on a display of its own, and holds what that prints against the targets. */
record EditorWorkload(Bench bench, Report report) {
    private static final String SPREAD = "ms: median +([\\d.]+), 95% +([\\d.]+)";
    private static final int ELAPSED_MEDIAN = 1;
    private static final int ELAPSED_95 = 2;
    private static final int UI_THREAD_95 = 4;

    void measure() throws IOException, InterruptedException {
        Path releng = Bench.ROOT.resolve("releng");
        Command.of(
                        releng.resolve("with-display"),
                        releng.resolve("mvn"),
                        "--batch-mode",
                        "-Dquick",
                        "verify",
                        "-Dtest=EditorBenchmark",
                        "-Dtycho.testArgLine=@" + releng.resolve("launcher/options/ide.options"),
                        "-DfailIfNoTests=false",
                        "-Dsurefire.failIfNoSpecifiedTests=false")
                .run(bench.log());
        String log = Files.readString(bench.log());
        log.lines().filter(line -> line.startsWith("bench: ")).forEach(System.err::println);
        under(1000, "Opens 10,000 fields and 2,000 links", figure(log, "open, first time", ELAPSED_MEDIAN));
        under(1000, "Opens them again", figure(log, "open again", ELAPSED_MEDIAN));
        // The elapsed time of a step includes the wait for the display's next frame.
        under(16, "A scroll step (UI thread, 95th percentile)", figure(log, "scroll step", UI_THREAD_95));
        for (String edit : List.of("draw a link", "undo", "change a script", "delete a link", "source text")) {
            under(100, "Edit to new preview: " + edit + " (95th percentile)", figure(log, "edit: " + edit, ELAPSED_95));
        }
    }

    private void under(int limit, String what, double milliseconds) {
        report.target(
                "editor", what + " in under " + limit + " ms", Math.round(milliseconds) + " ms", milliseconds < limit);
    }

    private static double figure(String log, String label, int column) {
        Matcher line = Pattern.compile("(?m)^bench: " + label + ".*elapsed " + SPREAD + " +UI thread " + SPREAD)
                .matcher(log);
        if (!line.find()) {
            throw new IllegalStateException("EditorBenchmark printed no figures for \"" + label + "\"");
        }
        return Double.parseDouble(line.group(column));
    }
}
