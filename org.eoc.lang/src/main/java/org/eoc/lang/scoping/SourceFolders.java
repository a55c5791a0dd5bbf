package org.eoc.lang.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds source files on disk. */
public final class SourceFolders {
    private SourceFolders() {}

    /** Every {@code .eoc} file below the folder, but for hidden ones. Links to folders are not followed. */
    public static List<Path> below(Path folder, BiConsumer<Path, IOException> onUnreadable) {
        return below(folder, Integer.MAX_VALUE, onUnreadable);
    }

    /** Those that are at most so many folders further down. */
    public static List<Path> below(Path folder, int depth, BiConsumer<Path, IOException> onUnreadable) {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path entry : listing.filter(
                            path -> !path.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList()) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.addAll(depth > 0 ? below(entry, depth - 1, onUnreadable) : List.of());
                } else if (entry.toString().endsWith(".eoc") && Files.isRegularFile(entry)) {
                    files.add(entry);
                }
            }
        } catch (IOException failure) {
            onUnreadable.accept(folder, failure);
        }
        return files;
    }
}
