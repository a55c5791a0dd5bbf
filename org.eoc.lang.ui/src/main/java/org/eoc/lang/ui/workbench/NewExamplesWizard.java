package org.eoc.lang.ui.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** File > New > EOC Examples. */
public final class NewExamplesWizard extends ProjectWizard {
    public NewExamplesWizard() {
        super("EOC Examples", "A project with the examples of the paper, and some larger programs.", Projects.EXAMPLES);
    }

    @Override
    IFile fill(IProject project) throws CoreException {
        return Projects.addExamples(project);
    }
}
