package org.eoc.lang.ui.refactor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.TextEdits;

/** The services' changes as Eclipse's. */
final class FileChanges {
    private FileChanges() {}

    /** One step of undo for all the files. */
    static CompositeChange of(String name, List<FileEdits> changes) throws CoreException {
        return of(name, changes, file -> new TextFileChange(file.getName(), file));
    }

    static CompositeChange of(String name, List<FileEdits> changes, Function<IFile, TextFileChange> blank)
            throws CoreException {
        CompositeChange all = new CompositeChange(name);
        all.markAsSynthetic();
        for (FileEdits change : changes) {
            all.add(of(change, blank));
        }
        return all;
    }

    /** The edits go to that name of the file under which Eclipse has the very text that they were made for. */
    private static TextFileChange of(FileEdits wanted, Function<IFile, TextFileChange> blank) throws CoreException {
        List<IFile> names = Stream.concat(
                        ResourcePaths.fileAt(wanted.file()).stream(),
                        Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
                                .flatMap(buffer ->
                                        Stream.ofNullable(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation())))
                                .filter(file -> ResourcePaths.of(file).equals(Optional.of(wanted.file()))))
                .toList();
        for (IFile file : names) {
            TextFileChange change = blank.apply(file);
            if (change.getCurrentContent(null).equals(wanted.source().text())) {
                change.setEdit(TextEdits.of(wanted.edits()));
                return change;
            }
        }
        throw new Refused("That would change " + wanted.file()
                + (names.isEmpty()
                        ? ", which is outside the workspace."
                        : ", for which Eclipse has another text. Save and refresh it, and check its encoding."));
    }
}
