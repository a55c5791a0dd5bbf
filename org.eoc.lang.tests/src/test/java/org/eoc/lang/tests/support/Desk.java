package org.eoc.lang.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.FilePaths;

/** A folder, the texts that editors hold for its files, and a workspace over both. */
public final class Desk {
    private final Path folder;
    private final Map<Path, String> unsaved = new ConcurrentHashMap<>();
    private final Workspace workspace;

    public Desk(Path folder) throws IOException {
        this.folder = FilePaths.canonical(Files.createDirectories(folder));
        this.workspace = new Workspace(
                file -> Optional.ofNullable(unsaved.get(file)),
                () -> Project.filesIn(this.folder, ".eoc"),
                new PreludeFile(this.folder.resolveSibling("eoc-test-cache")));
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The workspace as a builder sees it. */
    public Workspace saved() {
        return workspace.with(file -> Optional.empty(), List::of);
    }

    public Path path(String name) {
        return folder.resolve(name + ".eoc");
    }

    public void write(String name, String text) throws IOException {
        Files.writeString(path(name), text);
    }

    public void type(String name, String text) {
        unsaved.put(path(name), text);
    }

    public Optional<String> unsaved(String name) {
        return Optional.ofNullable(unsaved.get(path(name)));
    }

    public void close(String name) {
        unsaved.remove(path(name));
        workspace.closed(path(name));
    }

    public Analysis analyze(String name) {
        return workspace.read(path(name), CancelIndicator.NullImpl, Function.identity());
    }
}
