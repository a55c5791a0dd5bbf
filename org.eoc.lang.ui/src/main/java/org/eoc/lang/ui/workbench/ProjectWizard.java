package org.eoc.lang.ui.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.ResourcePaths;

/** A wizard that makes a project, fills it, and opens one of its files. */
public abstract class ProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    ProjectWizard(String title, String description, String suggestedName) {
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(suggestedName);
    }

    /** Returns the file to open. */
    abstract IFile fill(IProject project) throws CoreException;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New " + page.getTitle());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            ResourcesPlugin.getWorkspace()
                    .run(
                            monitor -> {
                                IFile first = fill(Projects.create(
                                        page.getProjectName(), page.useDefaults() ? null : page.getLocationURI()));
                                Display.getCurrent().asyncExec(() -> show(first));
                            },
                            null);
            return true;
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }

    static void show(IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, Editors.page().getWorkbenchWindow());
        ResourcePaths.of(file).ifPresent(path -> Editors.open(path, 0, 0));
    }
}
