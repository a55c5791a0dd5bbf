package org.eoc.lang.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.scoping.SourceFolders;
import org.eoc.lang.source.UsageException;

/** The files that a command is given. */
public final class SourcePaths {
    private SourcePaths() {}

    /** A file stands for itself, and a folder for every {@code .eoc} file below it, but for those in hidden folders. */
    public static List<Path> expand(List<Path> given) throws UsageException {
        List<Path> files = new ArrayList<>();
        for (Path path : given) {
            List<Path> found = Files.isDirectory(path) ? below(path) : List.of(path);
            if (found.isEmpty()) {
                throw new UsageException("there is no .eoc file in " + path);
            }
            files.addAll(found);
        }
        return files;
    }

    private static List<Path> below(Path folder) throws UsageException {
        List<UsageException> failures = new ArrayList<>();
        List<Path> files = SourceFolders.below(folder, (inner, failure) -> failures.add(unreadable(inner, failure)));
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return files;
    }

    public static CheckedProgram load(Loader loader, Path file, Places places) throws UsageException {
        places.remember(file);
        try {
            return loader.load(file);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    static UsageException unreadable(Path path, IOException failure) {
        return new UsageException("cannot read " + path + ": " + SourceFiles.reason(failure));
    }
}
