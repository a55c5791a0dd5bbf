package org.eoc.benchmarks;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.DeepStack;

/** Measures checking against parsing, and how both grow with a file. It leaves the files in the given folder. */
public final class CheckingGrowth {
    private static final int WARM_UP_ROUNDS = 8;
    private static final int ROUNDS = 21;

    private final String text;
    private final List<Sample> parses = new ArrayList<>();
    private final List<Sample> checks = new ArrayList<>();

    private CheckingGrowth(int lines) {
        text = SampleProgram.of(lines);
    }

    public static void main(String[] arguments) throws IOException {
        List<CheckingGrowth> sizes = new ArrayList<>();
        for (int lines : List.of(1_000, 10_000)) {
            Files.writeString(Path.of(arguments[0], lines + ".eoc"), SampleProgram.of(lines));
            sizes.add(new CheckingGrowth(lines));
        }
        DeepStack.run(() -> {
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                sizes.forEach(CheckingGrowth::measure);
            }
            sizes.forEach(CheckingGrowth::report);
        });
    }

    /** Each step starts in a clean heap, so that none pays for the garbage of the one before. */
    private void measure() {
        System.gc();
        parses.add(Sample.of(
                () -> Loader.standalone().parseText("<benchmark>", text).parseErrorCount() == 0));
        System.gc();
        checks.add(Sample.of(() -> !check().hasErrors()));
    }

    private CheckedProgram check() {
        return Loader.standalone().loadText("<benchmark>", text);
    }

    private void report() {
        System.out.printf(
                Locale.ROOT,
                "%,6d lines: parse %6.1f ms   parse and check %6.1f ms, %5.1f of them collecting   kept %5.1f MB%n",
                text.lines().count(),
                median(parses, Sample::millis),
                median(checks, Sample::millis),
                median(checks, Sample::collecting),
                megabytesKept());
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return Quantiles.median()
                .compute(samples.stream()
                        .skip(WARM_UP_ROUNDS)
                        .mapToDouble(figure)
                        .toArray());
    }

    /** What the heap loses when the checked program is let go. */
    private double megabytesKept() {
        AtomicReference<CheckedProgram> held = new AtomicReference<>(check());
        usedBytes();
        long holding = usedBytes();
        held.set(null);
        return (holding - usedBytes()) / 1e6;
    }

    private static long usedBytes() {
        // The serial collector compacts fully only every fourth time.
        IntStream.range(0, 5).forEach(round -> System.gc());
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
