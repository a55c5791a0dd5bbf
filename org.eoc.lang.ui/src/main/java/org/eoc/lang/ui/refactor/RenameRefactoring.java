package org.eoc.lang.ui.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.TextEdits;

/** The rename service as an Eclipse refactoring, which gives it a preview and one undo for all files. */
public final class RenameRefactoring extends Refactoring {
    private final Rename rename;
    private String oldName = "";
    private String newName = "";
    private final List<TextFileChange> changes = new ArrayList<>();

    public RenameRefactoring(Workspace workspace, Path file, int offset) {
        this.rename = new Rename(workspace, file, offset);
    }

    String oldName() {
        return oldName;
    }

    public void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + oldName;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        try {
            oldName = rename.prepare(monitor::isCanceled).text();
            return new RefactoringStatus();
        } catch (Rename.Refused refused) {
            return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        changes.clear();
        Rename.Result result;
        try {
            result = rename.to(newName, monitor::isCanceled);
        } catch (Rename.Refused refused) {
            return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
        RefactoringStatus status = new RefactoringStatus();
        result.warnings().forEach(status::addWarning);
        for (Rename.Change change : result.changes()) {
            status.merge(add(change));
        }
        return status;
    }

    /** The edits go to that name of the file under which Eclipse has the very text that they were made for. */
    private RefactoringStatus add(Rename.Change wanted) throws CoreException {
        List<IFile> names = Stream.concat(
                        ResourcePaths.fileAt(wanted.file()).stream(),
                        Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
                                .flatMap(buffer ->
                                        Stream.ofNullable(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation())))
                                .filter(file -> ResourcePaths.of(file).equals(Optional.of(wanted.file()))))
                .toList();
        for (IFile file : names) {
            TextFileChange change = new TextFileChange(file.getName(), file);
            if (change.getCurrentContent(null).equals(wanted.source().text())) {
                change.setEdit(TextEdits.of(wanted.edits()));
                changes.add(change);
                return new RefactoringStatus();
            }
        }
        return RefactoringStatus.createFatalErrorStatus("The rename would change " + wanted.file()
                + (names.isEmpty()
                        ? ", which is outside the workspace."
                        : ", for which Eclipse has another text. Save and refresh it, and check its encoding."));
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange("Rename " + oldName + " to " + newName);
        all.markAsSynthetic();
        changes.forEach(all::add);
        return all;
    }
}
