package org.eoc.lang.ui.workbench;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.build.EocNature;

/** File > New > EOC File. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private WizardNewFileCreationPage page;

    static byte[] template() {
        return ("main = Console.println(\"hello, world\")" + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New EOC File");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(template());
            }
        };
        page.setTitle("EOC File");
        page.setDescription("A file with a main that is ready to run.");
        page.setFileExtension(ResourcePaths.EXTENSION);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file == null) {
            return false;
        }
        try {
            EocNature.addTo(file.getProject());
        } catch (CoreException failure) {
            EocPlugin.show("Cannot have " + file.getProject().getName() + " checked on save", failure);
        }
        ProjectWizard.show(file);
        return true;
    }
}
