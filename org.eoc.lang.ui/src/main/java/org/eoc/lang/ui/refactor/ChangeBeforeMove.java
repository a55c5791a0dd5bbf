package org.eoc.lang.ui.refactor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.ContentStamp;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.UndoTextFileChange;
import org.eclipse.text.edits.UndoEdit;

/**
 * The change of a file that may then move. The platform's undo would look for it where it was, and find nothing, or the
 * buffer that its editor is about to leave. This one checks the text where it is.
 */
final class ChangeBeforeMove extends TextFileChange {
    private final IFile destination;

    ChangeBeforeMove(IFile file, IFile destination) {
        super(file.getName(), file);
        this.destination = destination;
    }

    @Override
    protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
        return new Undo(edit, stamp);
    }

    private final class Undo extends UndoTextFileChange {
        private Optional<String> movedText = Optional.empty();

        Undo(UndoEdit edit, ContentStamp stamp) {
            super(getFile().getName(), getFile(), edit, stamp, ChangeBeforeMove.this.getSaveMode());
        }

        private Optional<String> textThere() {
            try {
                return getFile().exists()
                        ? Optional.empty()
                        : Optional.of(new TextFileChange("", destination).getCurrentContent(null));
            } catch (CoreException unreadable) {
                return Optional.empty();
            }
        }

        @Override
        public void initializeValidationData(IProgressMonitor monitor) {
            movedText = textThere();
            super.initializeValidationData(monitor);
        }

        @Override
        public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
            if (movedText.isEmpty()) {
                return super.isValid(monitor);
            }
            return movedText.equals(textThere())
                    ? new RefactoringStatus()
                    : RefactoringStatus.createFatalErrorStatus(
                            destination.getFullPath() + " has changed since it was moved.");
        }

        @Override
        protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
            return new Undo(edit, stamp);
        }
    }
}
