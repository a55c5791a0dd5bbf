package org.eoc.benchmarks;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.DeepStack;

/** Measures the editor's latency, and how checking grows with a file. */
public final class FrontEnd {
    private static final int LINES_PER_UNIT = 10;
    private static final Path FILE = SourceFiles.canonical(Path.of("benchmark.eoc"));

    private String text = "";
    private int edits;

    private FrontEnd() {}

    public static void main(String[] arguments) throws IOException {
        new FrontEnd().editor();
        DeepStack.run(FrontEnd::growth);
    }

    /**
     * Each unit has a hierarchy, a generic method, an {@code if}, a {@code fun} and a handler, and calls the unit
     * before it.
     */
    private static String program(int lines) {
        return "type U0 { def run(n: Int): Int ! Chooser = n }\n"
                + IntStream.rangeClosed(1, lines / LINES_PER_UNIT)
                        .mapToObj(i -> """
                            type E# <: Exception
                            /** Unit #. */
                            type U# {
                              def check(n: Int): Int ! E#.throw = if n < 0 then E#.throw() else n + #
                              def twice[F <: (Int) -> Int](f: F, n: Int): Int ! F.apply = f(f(n))
                              def run(n: Int): Int ! Chooser =
                                do xs = [n, n + 1].map(fun(k: Int) => k * 2);
                                try this.twice(fun(k: Int) => this.check(k), xs.size() + U@.run(n))
                                with { stop E#.throw() => if Chooser.choose() then 0 else 1 }
                            }
                            """.replace("#", Integer.toString(i)).replace("@", Integer.toString(i - 1)))
                        .collect(Collectors.joining());
    }

    private void editor() throws IOException {
        String base = program(1_000);
        Workspace workspace = new Workspace(
                file -> Optional.of(text).filter(any -> file.equals(FILE)),
                List::of,
                new PreludeFile(Files.createTempDirectory("eoc")));
        int caret = base.indexOf("xs.size()", base.length() / 2) + "xs.".length();
        Runnable edit = () -> text = base + "main = " + edits++;
        report(
                "edit to diagnostics, 1,000 lines",
                edit,
                () -> workspace
                        .read(FILE, CancelIndicator.NullImpl, Analysis::diagnostics)
                        .isEmpty());
        report(
                "completion after an edit",
                edit,
                () -> !Completions.at(workspace, FILE, caret, CancelIndicator.NullImpl)
                        .proposals()
                        .isEmpty());
        report(
                "hover, once the diagnostics are there",
                () -> {},
                () -> workspace
                        .read(FILE, CancelIndicator.NullImpl, analysis -> Hovers.at(analysis, caret))
                        .isPresent());
    }

    private static void report(String what, Runnable before, BooleanSupplier work) {
        List<Double> times = Stream.generate(() -> {
                    before.run();
                    return millis(work);
                })
                .limit(100)
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%-40s first 20: %6.1f ms   last 50: %6.1f ms%n",
                what,
                median(times.subList(0, 20)),
                median(times.subList(50, 100)));
    }

    private static void growth() {
        List<String> texts = List.of(program(1_000), program(10_000));
        Table<String, String, List<Double>> samples = HashBasedTable.create();
        for (int round = 0; round < 15; round++) {
            for (String source : texts) {
                Map<String, Double> measured = Map.of(
                        "parse",
                        millisInCleanHeap(() -> Loader.standalone()
                                        .parseText("<benchmark>", source)
                                        .parseErrorCount()
                                == 0),
                        "check",
                        millisInCleanHeap(() -> !Loader.standalone()
                                .loadText("<benchmark>", source)
                                .hasErrors()));
                measured.forEach((what, time) -> samples.row(source)
                        .computeIfAbsent(what, key -> new ArrayList<>())
                        .add(time));
            }
        }
        for (String source : texts) {
            System.out.printf(
                    Locale.ROOT,
                    "%,6d lines: parse %6.1f ms   parse and check %6.1f ms   kept %5.1f MB%n",
                    source.lines().count(),
                    median(samples.get(source, "parse")),
                    median(samples.get(source, "check")),
                    megabytesKept(source));
        }
    }

    /** What the heap loses when the checked program is let go. */
    private static double megabytesKept(String source) {
        AtomicReference<CheckedProgram> held =
                new AtomicReference<>(Loader.standalone().loadText("<benchmark>", source));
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

    /** So that no step pays for the garbage of the one before. */
    private static double millisInCleanHeap(BooleanSupplier work) {
        System.gc();
        return millis(work);
    }

    private static double millis(BooleanSupplier work) {
        long start = System.nanoTime();
        if (!work.getAsBoolean()) {
            throw new IllegalStateException("a measured step gave the wrong answer");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(List<Double> times) {
        return com.google.common.math.Quantiles.median().compute(times);
    }
}
