package org.eoc.lang.ide.workspace;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.SourceFile;

/** Read-only copies of the prelude's files on disk, for editors to open. */
public final class PreludeFile {
    /** By the name of the source. */
    private final Map<String, Path> paths = new HashMap<>();

    /** Each version of the prelude has a folder of its own in the given one. */
    public PreludeFile(Path folder) {
        Hasher version = Hashing.sha256().newHasher();
        PreludeSource.PARTS.forEach(part -> version.putString(PreludeSource.text(part), StandardCharsets.UTF_8));
        Path own = FilePaths.canonical(folder.resolve(version.hash().toString().substring(0, 12)));
        PreludeSource.PARTS.forEach(part -> paths.put(PreludeSource.labelOf(part), own.resolve(part + ".eoc")));
    }

    /** The name of the source's copy. */
    public static String nameOf(SourceFile source) {
        return Iterables.find(
                        PreludeSource.PARTS,
                        part -> PreludeSource.labelOf(part).equals(source.name()),
                        PreludeSource.PARTS.get(0))
                + ".eoc";
    }

    public boolean is(Path file) {
        return paths.containsValue(FilePaths.canonical(file));
    }

    /** Writes the copy if it is not there. */
    public synchronized Path pathOf(SourceFile source) {
        Path path = paths.get(source.name());
        try {
            if (!Files.exists(path)) {
                Path draft = Files.createTempFile(Files.createDirectories(path.getParent()), "prelude", ".tmp");
                Files.writeString(draft, source.text()).toFile().setReadOnly();
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            }
            return path;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write a copy of the prelude to " + path, failure);
        }
    }

    /** Whether the canonical path is the copy of that source. */
    boolean isCopyOf(Path file, SourceFile source) {
        return file.equals(paths.get(source.name()));
    }
}
