package org.eoc.lang.ide.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.syntax.EocResource;

/** One consistent view of any number of files. Each is read when first needed. It serves one thread at a time. */
public final class Snapshot {
    private final Workspace workspace;
    private final SourceFiles.Unsaved unsaved;
    private final Loader loader;
    private final Map<Path, Version> read = new ConcurrentHashMap<>();

    /** An editor's text, or else the state of the file. */
    private record Version(Optional<String> text, FileStamp stamp) {}

    Snapshot(Workspace workspace, SourceFiles.Unsaved unsaved) {
        this.workspace = workspace;
        this.unsaved = unsaved;
        this.loader = workspace
                .service(Loader.class)
                .preferring(file -> read.computeIfAbsent(file, this::versionOf).text());
    }

    /** A file that cannot be read counts as empty. */
    public EocResource parse(Path file) {
        if (workspace.isPrelude(file)) {
            return workspace.service(PreludeSource.class).resource();
        }
        try {
            return loader.parse(file);
        } catch (IOException unreadable) {
            return loader.parseInPlaceOf(file, "");
        }
    }

    public Analysis analyze(Path file) {
        return new Analysis(workspace, loader.check(parse(file)));
    }

    boolean isCurrent() {
        return read.entrySet().stream().allMatch(file -> file.getValue().equals(versionOf(file.getKey())));
    }

    private Version versionOf(Path file) {
        Optional<String> text = unsaved.textOf(file);
        return new Version(text, text.isPresent() ? FileStamp.MISSING : FileStamp.of(file));
    }
}
