package org.eoc.lang.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** Points the launch configurations of the files at or below one path of the workspace to another. */
public final class MovedLaunches extends Change {
    private final IPath from;
    private final IPath to;

    public MovedLaunches(IPath from, IPath to) {
        this.from = from;
        this.to = to;
    }

    public List<ILaunchConfiguration> affected() throws CoreException {
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (ILaunchConfiguration stored : LaunchSettings.stored()) {
            if (from.isPrefixOf(fileOf(stored))) {
                found.add(stored);
            }
        }
        return found;
    }

    private static IPath fileOf(ILaunchConfiguration stored) throws CoreException {
        return IPath.fromPortableString(LaunchSettings.read(stored).file());
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        for (ILaunchConfiguration stored : affected()) {
            ILaunchConfigurationWorkingCopy moved = stored.getWorkingCopy();
            LaunchSettings.writeFile(
                    to.append(fileOf(stored).removeFirstSegments(from.segmentCount()))
                            .toPortableString(),
                    moved);
            moved.doSave();
        }
        return new MovedLaunches(to, from);
    }

    @Override
    public String getName() {
        return "Update the launch configurations of " + from.lastSegment();
    }

    /** The configurations are looked up when it is performed, so nothing can go stale. */
    @Override
    public void initializeValidationData(IProgressMonitor monitor) {}

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public Object getModifiedElement() {
        return null;
    }
}
