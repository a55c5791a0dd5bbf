package org.eoc.lang.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.syntax.EocResource;

/** What one {@code import} led to: the file at {@code path}, or the {@code problem} with it. */
public record ImportedFile(Import node, Optional<Path> path, Optional<EocResource> resource, String problem) {
    static ImportedFile resolve(Import node, EocResource importer, SourceFiles files) {
        EocResource base = importer;
        while (base.host().isPresent()) {
            base = base.host().get();
        }
        Path path;
        try {
            String written = Objects.requireNonNullElse(node.getImportURI(), "");
            path = SourceFiles.canonical(
                    base.path().map(file -> file.resolveSibling(written)).orElseGet(() -> Path.of(written)));
        } catch (InvalidPathException invalid) {
            return new ImportedFile(node, Optional.empty(), Optional.empty(), "it is not a valid path");
        }
        // Reading a pipe or a device might never end.
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            return new ImportedFile(node, Optional.of(path), Optional.empty(), "it is not a regular file");
        }
        try {
            return new ImportedFile(
                    node, Optional.of(path), Optional.of(files.load(importer.getResourceSet(), path)), "");
        } catch (IOException failure) {
            return new ImportedFile(node, Optional.of(path), Optional.empty(), SourceFiles.reason(failure));
        }
    }
}
