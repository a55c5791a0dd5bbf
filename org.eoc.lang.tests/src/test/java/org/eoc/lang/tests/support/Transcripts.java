package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;

/**
 * Holds a case to all that {@code eoc check} says of it, which stands beside it in a {@code .txt} file. Run with
 * {@code -Deoc.record=true} to write those anew, and then read what changed.
 */
final class Transcripts {
    private Transcripts() {}

    static void verify(Path file, List<Diagnostic> diagnostics) throws IOException {
        Path kept = file.resolveSibling(file.getFileName().toString().replace(".eoc", ".txt"));
        String text = Cli.run("check", file.toString()).err().replace(file.getParent() + File.separator, "");
        // Files that the case imports are named from the working folder.
        text = text.replace(Path.of("").toAbsolutePath().relativize(file.getParent()) + File.separator, "");
        String seen = text
                + diagnostics.stream().map(Transcripts::spans).collect(Collectors.joining("\n", "\nspans\n", "\n"));
        if (Boolean.getBoolean("eoc.record")) {
            Files.writeString(kept, seen);
        }
        assertEquals(Files.exists(kept) ? Files.readString(kept) : "no " + kept.getFileName(), seen, kept::toString);
    }

    /** The marks under a line do not show where a span of several lines ends. */
    private static String spans(Diagnostic diagnostic) {
        return Stream.concat(
                        Stream.of(diagnostic.span()),
                        diagnostic.related().stream().map(Diagnostic.Related::span))
                .map(span -> {
                    Span end = span.file().span(span.end(), span.end());
                    return span.line() + ":" + span.column() + "-" + end.line() + ":" + end.column();
                })
                .collect(Collectors.joining(", ", "  ", ""));
    }
}
