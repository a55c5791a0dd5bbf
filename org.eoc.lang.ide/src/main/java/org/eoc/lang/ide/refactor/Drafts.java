package org.eoc.lang.ide.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eoc.lang.ide.symbols.RenameHazards;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;

/** The texts of a refactoring that takes several steps, each checked before the next. */
final class Drafts {
    private final Workspace workspace;
    private final Snapshot original;
    private final Map<Path, String> texts = new TreeMap<>();
    private Snapshot latest;

    Drafts(Workspace workspace) {
        this.workspace = workspace;
        this.original = workspace.snapshot();
        this.latest = original;
    }

    Snapshot original() {
        return original;
    }

    Analysis analyze(Path file) {
        return latest.analyze(file);
    }

    void apply(Analysis analysis, List<Edit> edits) {
        if (workspace.isPrelude(analysis.path())) {
            throw new Refused("The prelude cannot be changed.");
        }
        texts.put(analysis.path(), Edit.apply(analysis.source().text(), edits));
        latest = workspace.snapshot(Map.copyOf(texts));
    }

    List<FileEdits> changes() {
        List<FileEdits> changes = texts.keySet().stream()
                .map(file -> new FileEdits(
                        file, original.parse(file).source(), Edit.between(original.textOf(file), texts.get(file))))
                .filter(change -> !change.edits().isEmpty())
                .toList();
        RenameHazards.checkFiles(changes);
        return changes;
    }

    Set<Path> changed() {
        return Set.copyOf(texts.keySet());
    }
}
