package org.eoc.lang.scoping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;

/** What one {@code import} led to: a file, or the {@code problem} with it. */
public record ImportedFile(Import node, Optional<EocResource> resource, String problem) {
    /** Where imported files come from. */
    public interface Source {
        EocResource load(Path file) throws IOException;
    }

    static ImportedFile resolve(Import node, EocResource importer, SourceFiles files) {
        EocResource base = importer;
        while (base.host().isPresent()) {
            base = base.host().get();
        }
        Path folder = base.path().map(Path::getParent).orElseGet(FilePaths::workingFolder);
        return of(
                node,
                FilePaths.resolve(folder, pathIn(node)),
                path -> files.load(importer.getResourceSet(), SourceFiles.regular(path)));
    }

    /** The target is empty if what is written is no path. */
    public static ImportedFile of(Import node, Optional<Path> target, Source source) {
        if (target.isEmpty()) {
            return new ImportedFile(node, Optional.empty(), "it is not a valid path");
        }
        try {
            return new ImportedFile(node, Optional.of(source.load(target.get())), "");
        } catch (IOException failure) {
            return new ImportedFile(node, Optional.empty(), SourceFiles.reason(failure));
        }
    }

    /** The path as it is written; empty where a syntax error has cost it. */
    public static String pathIn(Import node) {
        return Objects.requireNonNullElse(node.getImportURI(), "");
    }
}
