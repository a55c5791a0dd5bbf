package org.eoc.lang.ui.refactor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.ContentStamp;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.UndoTextFileChange;
import org.eclipse.text.edits.UndoEdit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.TextEdits;

/** The services' changes as Eclipse's. */
final class FileChanges {
    private FileChanges() {}

    /** One step of undo for all the files. */
    static CompositeChange of(String name, List<FileEdits> changes) throws CoreException {
        CompositeChange all = new CompositeChange(name);
        all.markAsSynthetic();
        for (FileEdits change : changes) {
            all.add(of(change));
        }
        return all;
    }

    /** The edits go to that name of the file under which Eclipse has the very text that they were made for. */
    private static TextFileChange of(FileEdits wanted) throws CoreException {
        List<IFile> names = Stream.concat(
                        ResourcePaths.fileAt(wanted.file()).stream(),
                        Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
                                .flatMap(buffer ->
                                        Stream.ofNullable(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation())))
                                .filter(file -> ResourcePaths.of(file).equals(Optional.of(wanted.file()))))
                .toList();
        for (IFile file : names) {
            TextFileChange change = new MovableChange(file);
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

    /**
     * The change of a file that may then move. Its editor follows only later, and the platform's undo would take the
     * buffer that it leaves for a change of the text. The undo of the move checks the file where it is.
     */
    private static final class MovableChange extends TextFileChange {
        MovableChange(IFile file) {
            super(file.getName(), file);
        }

        @Override
        protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
            return new Undo(getFile(), edit, stamp, getSaveMode());
        }
    }

    private static final class Undo extends UndoTextFileChange {
        private final IFile file;
        private boolean hasMoved;

        Undo(IFile file, UndoEdit edit, ContentStamp stamp, int saveMode) {
            super(file.getName(), file, edit, stamp, saveMode);
            this.file = file;
        }

        @Override
        public void initializeValidationData(IProgressMonitor monitor) {
            hasMoved = !file.exists();
            super.initializeValidationData(monitor);
        }

        @Override
        public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
            return hasMoved && !file.exists() ? new RefactoringStatus() : super.isValid(monitor);
        }

        @Override
        protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
            return new Undo(file, edit, stamp, getSaveMode());
        }
    }
}
