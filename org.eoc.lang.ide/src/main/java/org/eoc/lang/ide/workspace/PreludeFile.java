package org.eoc.lang.ide.workspace;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.FilePaths;

/** A read-only copy of the prelude on disk, for editors to open. */
public final class PreludeFile {
    private final Path path;

    /** Each version of the prelude has a folder of its own in the given one. */
    public PreludeFile(Path folder) {
        String version = Hashing.sha256()
                .hashString(PreludeSource.text(), StandardCharsets.UTF_8)
                .toString()
                .substring(0, 12);
        this.path = FilePaths.canonical(folder.resolve(version).resolve("prelude.eoc"));
    }

    public boolean is(Path file) {
        return path.equals(FilePaths.canonical(file));
    }

    /** Writes the copy if it is not there. */
    public synchronized Path path() {
        try {
            if (!Files.exists(path)) {
                Path draft = Files.createTempFile(Files.createDirectories(path.getParent()), "prelude", ".tmp");
                Files.writeString(draft, PreludeSource.text()).toFile().setReadOnly();
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            }
            return path;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write a copy of the prelude to " + path, failure);
        }
    }
}
