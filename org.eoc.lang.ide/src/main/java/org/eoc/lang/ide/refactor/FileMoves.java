package org.eoc.lang.ide.refactor;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.ide.symbols.RenameHazards;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;

/** Keeps imports right when files or folders are renamed or moved. */
public final class FileMoves {
    private final Map<Path, Path> moves;

    /** From where each is, to where it will be. A link that moves takes nothing along. */
    public FileMoves(Map<Path, Path> moves) {
        this.moves = new HashMap<>();
        moves.forEach((from, to) -> this.moves.put(entry(from), entry(to)));
    }

    /** The last name stays as it is spelt: it may be a link, or differ from the old one only in case. */
    private static Path entry(Path path) {
        return path.getParent() == null
                ? path
                : FilePaths.canonical(path.getParent()).resolve(path.getFileName());
    }

    private Path moved(Path file) {
        return moves.keySet().stream()
                .filter(file::startsWith)
                .max(Comparator.comparingInt(Path::getNameCount))
                .map(from -> moves.get(from).resolve(from.relativize(file)))
                .orElse(file);
    }

    /** The edits are for the files where they are now. */
    public List<FileEdits> changes(Workspace workspace, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> {
            Snapshot snapshot = workspace.snapshot();
            List<FileEdits> changes = workspace.filesMentioning(List.of("import")).stream()
                    .map(file -> {
                        EocResource tree = snapshot.parse(file);
                        return new FileEdits(
                                file,
                                tree.source(),
                                tree.program().getImports().stream()
                                        .flatMap(node -> respelt(file, ImportedFile.pathIn(node))
                                                .map(path -> Edit.replace(
                                                        tree.ranges().of(node, EocPackage.Literals.IMPORT__IMPORT_URI),
                                                        StringLiterals.quote(path)))
                                                .stream())
                                        .toList());
                    })
                    .filter(change -> !change.edits().isEmpty())
                    .toList();
            RenameHazards.checkFiles(changes);
            return changes;
        });
    }

    private Optional<String> respelt(Path importer, String written) {
        Path folder = moved(importer).getParent();
        return FilePaths.resolve(importer.getParent(), written)
                .filter(Files::isRegularFile)
                .flatMap(target -> {
                    Path spelt = importer.resolveSibling(written).normalize();
                    Path goal =
                            moved(moved(spelt).equals(spelt) && !moved(target).equals(target) ? target : spelt);
                    boolean isRelative =
                            !Path.of(written).isAbsolute() && folder.getRoot().equals(goal.getRoot());
                    return folder.resolve(written).normalize().toString().equals(goal.toString())
                            ? Optional.empty()
                            : Optional.of((isRelative ? folder.relativize(goal) : goal)
                                    .toString()
                                    .replace(File.separatorChar, '/'));
                });
    }
}
