package io.mapwright.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One of the programs of a workload, with its timings so far. */
final class Contender {
    /** Where a program leaves its result. */
    interface Destination {
        void reset() throws Exception;

        /** Equal for equal results. */
        String fingerprint() throws Exception;
    }

    private final String name;
    private final Command command;
    private final Destination destination;
    private final List<Timing> timings = new ArrayList<>();

    Contender(String name, Command command, Destination destination) {
        this.name = name;
        this.command = command;
        this.destination = destination;
    }

    String name() {
        return name;
    }

    /** One run that does not count. */
    void rehearse(Path log) throws Exception {
        destination.reset();
        command.run(log);
    }

    /** Times one run, and returns the fingerprint of its result. */
    String run(Path log) throws Exception {
        destination.reset();
        Timing timing = command.run(log);
        timings.add(timing);
        System.err.printf(Locale.ROOT, "  %-50s %7.2f s, CPU %7.2f s%n", name, timing.wall(), timing.cpu());
        return destination.fingerprint();
    }

    double wall() {
        return median(Timing::wall);
    }

    double cpu() {
        return median(Timing::cpu);
    }

    /** From the fastest run to the slowest. */
    double[] walls() {
        return sorted(Timing::wall);
    }

    private double median(ToDoubleFunction<Timing> measure) {
        double[] values = sorted(measure);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    private double[] sorted(ToDoubleFunction<Timing> measure) {
        return timings.stream().mapToDouble(measure).sorted().toArray();
    }
}
