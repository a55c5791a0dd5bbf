package org.eoc.lang.cli.output;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** Words places in files: under the path that the user gave, or else relative to the working directory. */
public final class Places {
    private final Map<String, String> given = new HashMap<>();
    private final Path workingDirectory = FilePaths.workingFolder();

    public void remember(Path asGiven) {
        given.putIfAbsent(FilePaths.canonical(asGiven).toString(), asGiven.toString());
    }

    public String pathOf(SourceFile file) {
        return given.computeIfAbsent(file.name(), name -> FilePaths.of(file)
                .map(path -> FilePaths.seenFrom(workingDirectory, path).toString())
                .orElse(name));
    }

    /** {@code path:line:column}. */
    public String of(Span span) {
        return pathOf(span.file()) + ":" + span.line() + ":" + span.column();
    }
}
