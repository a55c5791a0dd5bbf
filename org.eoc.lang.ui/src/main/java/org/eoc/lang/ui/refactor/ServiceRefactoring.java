package org.eoc.lang.ui.refactor;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.source.Cancellation;

/** A refactoring service as Eclipse's, which gives it a preview and one undo for all files. */
public final class ServiceRefactoring extends Refactoring {
    private final String title;
    private final Function<CancelIndicator, Prepared> service;
    private Prepared prepared;
    private String newName = "";
    private Change change;

    /** What the service does with a name. */
    public interface Step {
        List<FileEdits> changes(String name, Consumer<String> warn, CancelIndicator cancel);
    }

    /** A service that has accepted the place. The suggestion is empty if it needs no name. */
    public record Prepared(String suggestion, Step step) {}

    ServiceRefactoring(String title, Function<CancelIndicator, Prepared> service) {
        this.title = title;
        this.service = service;
    }

    String suggestion() {
        return prepared.suggestion();
    }

    public void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return title;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        try {
            prepared = service.apply(monitor::isCanceled);
            newName = newName.isEmpty() ? prepared.suggestion() : newName;
            return new RefactoringStatus();
        } catch (Refused refused) {
            return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        RefactoringStatus status = new RefactoringStatus();
        try {
            change = FileChanges.of(title, Cancellation.when(monitor::isCanceled, () -> prepared.step()
                    .changes(newName, status::addWarning, monitor::isCanceled)));
        } catch (Refused refused) {
            status.addFatalError(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }
}
