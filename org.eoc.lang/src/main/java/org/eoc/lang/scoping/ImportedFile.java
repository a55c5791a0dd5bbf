package org.eoc.lang.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;

/** What one {@code import} led to: the file at {@code path}, or the {@code problem} with it. */
public record ImportedFile(Import node, Optional<Path> path, Optional<EocResource> resource, String problem) {
    static ImportedFile resolve(Import node, EocResource importer, SourceFiles files) {
        EocResource base = importer;
        while (base.host().isPresent()) {
            base = base.host().get();
        }
        Optional<Path> resolved = FilePaths.resolve(
                base.path().map(Path::getParent).orElseGet(FilePaths::workingFolder),
                Objects.requireNonNullElse(node.getImportURI(), ""));
        if (resolved.isEmpty()) {
            return new ImportedFile(node, Optional.empty(), Optional.empty(), "it is not a valid path");
        }
        Path path = resolved.get();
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
