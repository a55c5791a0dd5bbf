package org.eoc.lang.ui.workbench;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eoc.lang.ui.ResourcePaths;

/** File > New > EOC Project. */
public final class NewProjectWizard extends ProjectWizard {
    public NewProjectWizard() {
        super("EOC Project", "A project whose EOC files are checked on save.", null);
    }

    @Override
    IFile fill(IProject project) throws CoreException {
        List<IFile> present = ResourcePaths.sourcesIn(project);
        return present.isEmpty() ? Projects.addFile(project, "main.eoc", NewFileWizard.template()) : present.get(0);
    }
}
