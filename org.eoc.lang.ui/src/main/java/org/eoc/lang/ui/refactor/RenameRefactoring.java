package org.eoc.lang.ui.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.editor.TextEdits;

/** The rename service as an Eclipse refactoring, which gives it a preview and one undo for all files. */
public final class RenameRefactoring extends Refactoring {
    private final Rename rename;
    private String oldName = "";
    private String newName = "";
    private Map<Path, List<Edit>> edits = Map.of();

    public RenameRefactoring(Path file, int offset) {
        this.rename = new Rename(EocPlugin.workspace(), file, offset);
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
        return attempt(() -> oldName = rename.prepare().text());
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        RefactoringStatus status = attempt(() -> edits = rename.to(newName, monitor::isCanceled));
        edits.keySet().stream()
                .filter(file -> status.isOK() && ResourcePaths.fileAt(file).isEmpty())
                .findFirst()
                .ifPresent(file ->
                        status.addFatalError("The rename would change " + file + ", which is outside the workspace."));
        return status;
    }

    private static RefactoringStatus attempt(Runnable step) {
        try {
            step.run();
            return new RefactoringStatus();
        } catch (Rename.Refused refused) {
            return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange("Rename " + oldName + " to " + newName);
        all.markAsSynthetic();
        edits.forEach((path, inFile) -> {
            IFile file = ResourcePaths.fileAt(path).orElseThrow();
            TextFileChange change = new TextFileChange(file.getName(), file);
            change.setEdit(TextEdits.of(inFile));
            all.add(change);
        });
        return all;
    }
}
