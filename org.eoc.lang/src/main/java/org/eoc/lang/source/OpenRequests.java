package org.eoc.lang.source;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** How {@code eoc ide} asks a workbench, running or about to start, to open a path: by a file in its workspace. */
public final class OpenRequests {
    private static final String ENDING = ".open";

    private OpenRequests() {}

    private static Path folderOf(Path workspace) {
        return workspace.resolve(".metadata/eoc-requests");
    }

    /** The request appears whole, or not at all. */
    public static void leave(Path workspace, Path opened) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folderOf(workspace)), "request", ".tmp");
        Files.move(
                Files.writeString(draft, opened.toUri().toString()),
                draft.resolveSibling(draft.getFileName() + ENDING),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** The paths that have been asked for since the last call. */
    public static List<Path> take(Path workspace) throws IOException {
        List<Path> paths = new ArrayList<>();
        if (Files.isDirectory(folderOf(workspace))) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folderOf(workspace), "*" + ENDING)) {
                for (Path request : requests) {
                    FileUris.pathOf(Files.readString(request)).ifPresent(paths::add);
                    Files.delete(request);
                }
            }
        }
        return paths;
    }
}
