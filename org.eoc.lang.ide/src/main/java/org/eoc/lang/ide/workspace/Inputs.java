package org.eoc.lang.ide.workspace;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.source.FilePaths;

/** The state of all that a check depended on: the file, what it imports, and what it looked for in vain. */
public final class Inputs {
    /** For what depends on no file. */
    public static final Inputs NONE = new Inputs(Map.of(), Map.of());

    private final Map<Path, Version> versions;
    /** Where the imports led that pass a symbolic link. */
    private final Map<Path, Path> links;

    /** An editor's text; or else the state of the file, and how often it was said to have changed. */
    record Version(Optional<String> text, FileStamp stamp, int changes) {}

    Inputs(Map<Path, Version> versions, Map<Path, Path> links) {
        this.versions = versions;
        this.links = links;
    }

    /** The files that were read from disk, or looked for there. */
    public Stream<Path> onDisk() {
        return Stream.concat(
                versions.keySet().stream()
                        .filter(file -> versions.get(file).text().isEmpty()),
                links.keySet().stream());
    }

    /** Whether a check in the workspace would read the same now. */
    public boolean holdIn(Workspace workspace) {
        return versions.entrySet().stream().allMatch(file -> file.getValue().equals(workspace.versionOf(file.getKey())))
                && links.entrySet().stream()
                        .allMatch(link -> link.getValue().equals(FilePaths.canonical(link.getKey())));
    }
}
