package org.eoc.lang.source;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** What a file is known by, and how a written path leads to one. {@link FileUris} has the URIs. */
public final class FilePaths {
    private FilePaths() {}

    /** The one path of a file: absolute, with links followed and in the disk's case, as far as it exists. */
    public static Path canonical(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : canonical(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    public static Path workingFolder() {
        return canonical(Path.of(""));
    }

    /** The canonical path that text means in the folder. Empty if it is no path on this platform. */
    public static Optional<Path> resolve(Path folder, String written) {
        try {
            return Optional.of(canonical(folder.resolve(written)));
        } catch (InvalidPathException | IOError invalid) {
            // The error is for a path on Windows that is relative to a drive which is not there.
            return Optional.empty();
        }
    }

    /** Empty for text that is in no file, such as the prelude. */
    public static Optional<Path> of(SourceFile source) {
        try {
            return source.name().startsWith("<") ? Optional.empty() : Optional.of(Path.of(source.name()));
        } catch (InvalidPathException beyondTheLocale) {
            return Optional.empty();
        }
    }

    /** How to name a file to someone in the folder: from there if it is below it, and else in full. */
    public static Path seenFrom(Path folder, Path file) {
        return file.startsWith(folder) ? folder.relativize(file) : file;
    }
}
