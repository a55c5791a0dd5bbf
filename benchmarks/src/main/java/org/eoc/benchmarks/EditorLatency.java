package org.eoc.benchmarks;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.FilePaths;

/** Measures how long the editor's services take to answer. */
public final class EditorLatency {
    private static final Path FILE = FilePaths.canonical(Path.of("benchmark.eoc"));

    private String text = "";
    private int edits;

    private EditorLatency() {}

    public static void main(String[] arguments) throws IOException {
        new EditorLatency().editor();
        new EditorLatency().manyOpen();
    }

    private void editor() throws IOException {
        String base = SampleProgram.of(1_000);
        Workspace workspace = new Workspace(
                file -> Optional.of(text).filter(any -> file.equals(FILE)),
                List::of,
                new PreludeFile(Files.createTempDirectory("eoc")));
        int caret = base.indexOf("xs.size()", base.length() / 2) + "xs.".length();
        Runnable edit = () -> text = base + "main = " + edits++;
        report("edit to diagnostics, 1,000 lines", edit, () -> workspace
                .read(FILE, CancelIndicator.NullImpl, Analysis::diagnostics)
                .isEmpty());
        report("completion after an edit", edit, () -> !Completions.at(workspace, FILE, caret, CancelIndicator.NullImpl)
                .proposals()
                .isEmpty());
        report("hover, once the diagnostics are there", () -> {}, () -> workspace
                .read(FILE, CancelIndicator.NullImpl, analysis -> Hovers.at(analysis, caret))
                .isPresent());
    }

    /** Asks for the diagnostics of every open file, of which one has changed. */
    private void manyOpen() throws IOException {
        String base = SampleProgram.of(1_000);
        List<Path> open = IntStream.range(0, 20)
                .mapToObj(i -> FILE.resolveSibling("benchmark" + i + ".eoc"))
                .toList();
        Workspace workspace = new Workspace(
                file -> Optional.of(file.equals(open.get(0)) ? text : base),
                List::of,
                new PreludeFile(Files.createTempDirectory("eoc")));
        report("edit to diagnostics, 20 such files open", () -> text = base + "main = " + edits++, () -> open.stream()
                .allMatch(file -> workspace
                        .read(file, CancelIndicator.NullImpl, Analysis::diagnostics)
                        .isEmpty()));
    }

    private static void report(String what, Runnable before, BooleanSupplier work) {
        List<Double> times = Stream.generate(() -> {
                    before.run();
                    return Sample.of(work).millis();
                })
                .limit(100)
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%-40s first 20: %6.1f ms   last 50: %6.1f ms%n",
                what,
                Quantiles.median().compute(times.subList(0, 20)),
                Quantiles.median().compute(times.subList(50, 100)));
    }
}
