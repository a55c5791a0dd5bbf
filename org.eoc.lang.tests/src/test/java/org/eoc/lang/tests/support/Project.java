package org.eoc.lang.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Where the project's own files are. */
public final class Project {
    public static final Path ROOT =
            Path.of(System.getProperty("eoc.root", "..")).toAbsolutePath().normalize();
    public static final Path CASES = ROOT.resolve("org.eoc.lang.tests/cases");
    public static final Path EXAMPLES = ROOT.resolve("examples");
    public static final Path BENCHMARKS = ROOT.resolve("benchmarks");

    private Project() {}

    /** Every program that states its own results: the cases, the examples and the benchmarks. */
    public static List<Path> programs() {
        return Stream.of(CASES, EXAMPLES, BENCHMARKS)
                .flatMap(folder -> filesIn(folder, ".eoc").stream())
                .toList();
    }

    public static List<Path> filesIn(Path folder, String extension) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** One test for each file, named by its path. */
    public static Stream<DynamicTest> forEach(List<Path> files, ThrowingConsumer<Path> test) {
        return DynamicTest.stream(files.stream(), file -> ROOT.relativize(file).toString(), test);
    }
}
