package org.eoc.lang.ui.refactor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eoc.lang.ide.refactor.FileMoves;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.launch.MovedLaunches;

/** Takes part in renaming and moving resources, so that imports and launches follow, in one preview and one undo. */
public final class MovedImports {
    private final Map<Path, Path> moves = new HashMap<>();
    private final Map<IPath, IPath> inWorkspace = new HashMap<>();
    private Change change;

    /** A project outside the workspace's folder stays where it is, and so does what a link leads to. */
    private void add(Object element, IResource destination, String name) {
        IResource resource = (IResource) element;
        inWorkspace.put(resource.getFullPath(), destination.getFullPath().append(name));
        boolean stays = resource.isLinked()
                || resource instanceof IProject && !destination.getLocation().isPrefixOf(resource.getLocation());
        if (!stays && resource.getLocation() != null && destination.getLocation() != null) {
            moves.put(
                    resource.getLocation().toPath(),
                    destination.getLocation().toPath().resolve(name));
        }
    }

    private RefactoringStatus check(IProgressMonitor monitor) {
        try {
            List<FileEdits> edits = new FileMoves(moves).changes(EocPlugin.workspace(), monitor::isCanceled);
            change = edits.isEmpty()
                    ? null
                    : FileChanges.of(
                            "Update EOC imports", edits, file -> new ChangeBeforeMove(file, destinationOf(file)));
            return new RefactoringStatus();
        } catch (Refused | CoreException refused) {
            return RefactoringStatus.createErrorStatus("The EOC imports cannot be updated. " + refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    private IFile destinationOf(IFile file) {
        IPath path = file.getFullPath();
        return inWorkspace.keySet().stream()
                .filter(moved -> moved.isPrefixOf(path))
                .findFirst()
                .map(moved -> ResourcePaths.root()
                        .getFile(inWorkspace.get(moved).append(path.removeFirstSegments(moved.segmentCount()))))
                .orElse(file);
    }

    private Change launchChanges() throws CoreException {
        CompositeChange all = new CompositeChange("Update EOC launch configurations");
        all.markAsSynthetic();
        for (Map.Entry<IPath, IPath> move : inWorkspace.entrySet()) {
            MovedLaunches moved = new MovedLaunches(move.getKey(), move.getValue());
            if (!moved.affected().isEmpty()) {
                all.add(moved);
            }
        }
        return all.getChildren().length == 0 ? null : all;
    }

    /** For Rename. */
    public static final class OnRename extends RenameParticipant {
        private final MovedImports imports = new MovedImports();

        @Override
        protected boolean initialize(Object element) {
            imports.add(
                    element, ((IResource) element).getParent(), getArguments().getNewName());
            return getArguments().getUpdateReferences();
        }

        @Override
        public String getName() {
            return "Update EOC imports";
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return imports.check(monitor);
        }

        /** The texts change first, while their files are where they were. */
        @Override
        public Change createPreChange(IProgressMonitor monitor) {
            return imports.change;
        }

        @Override
        public Change createChange(IProgressMonitor monitor) throws CoreException {
            return imports.launchChanges();
        }
    }

    /** For Move. Resources that move together share one. */
    public static final class OnMove extends MoveParticipant implements ISharableParticipant {
        private final MovedImports imports = new MovedImports();

        @Override
        protected boolean initialize(Object element) {
            addElement(element, getArguments());
            return getArguments().getUpdateReferences();
        }

        @Override
        public void addElement(Object element, RefactoringArguments arguments) {
            if (((MoveArguments) arguments).getDestination() instanceof IResource folder) {
                imports.add(element, folder, ((IResource) element).getName());
            }
        }

        @Override
        public String getName() {
            return "Update EOC imports";
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return imports.check(monitor);
        }

        @Override
        public Change createPreChange(IProgressMonitor monitor) {
            return imports.change;
        }

        @Override
        public Change createChange(IProgressMonitor monitor) throws CoreException {
            return imports.launchChanges();
        }
    }
}
