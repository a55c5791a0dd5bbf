package org.eoc.lang.ui.build;

import java.util.Arrays;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eoc.lang.ui.ResourcePaths;

/**
 * A builder hears only of the projects that it knew of, and a new one may hold a missing import. So this has them all
 * built again.
 */
public final class NewProjects implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (Arrays.stream(event.getDelta().getAffectedChildren())
                .anyMatch(project -> (project.getFlags() & IResourceDelta.OPEN) != 0)) {
            Job touch = Job.createSystem("Looking for imports", (ICoreRunnable) monitor -> {
                for (IProject project : ResourcePaths.root().getProjects()) {
                    if (project.isOpen() && project.hasNature(EocNature.ID)) {
                        project.touch(monitor);
                    }
                }
            });
            touch.setRule(ResourcePaths.root());
            touch.schedule();
        }
    }
}
