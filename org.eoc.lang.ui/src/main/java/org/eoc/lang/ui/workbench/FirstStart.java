package org.eoc.lang.ui.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * In our own workbench, a new workspace gets the examples, with one of them open. Any other Eclipse is left as it is.
 */
public final class FirstStart implements IStartup {
    private static final String WELCOMED = "welcomed";
    private static final String CHEAT_SHEETS = "org.eclipse.ui.cheatsheets.actionSet";
    private static final int WIDEST = 1800;

    @Override
    public void earlyStartup() {
        if (Platform.getProduct() == null
                || !EocPlugin.PRODUCT.equals(Platform.getProduct().getId())) {
            return;
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> workbench
                .getService(IContextService.class)
                .activateContext(EocPlugin.ID + ".workbenchScope"));
        if (!EocPlugin.prefers(WELCOMED)) {
            workbench
                    .getDisplay()
                    .asyncExec(() -> fit(Editors.page().getWorkbenchWindow().getShell()));
        }
        workbench.getDisplay().asyncExec(() -> hideCheatSheets(Editors.page()));
        boolean opens = OpenInPlace.openRequested();
        new OpenInPlace().schedule();
        if (!opens && !EocPlugin.prefers(WELCOMED) && ResourcePaths.root().getProjects().length == 0) {
            try {
                ResourcesPlugin.getWorkspace()
                        .run(
                                monitor -> {
                                    IFile first = Projects.addExamples(Projects.create(Projects.EXAMPLES, null));
                                    workbench.getDisplay().asyncExec(() -> ProjectWizard.show(first));
                                },
                                null);
            } catch (CoreException failure) {
                EocPlugin.show("Cannot make the project of examples", failure);
            }
        }
        EocPlugin.get().getPreferenceStore().setValue(WELCOMED, true);
    }

    /** Nine tenths of the screen, in its middle. */
    private static void fit(Shell window) {
        Rectangle screen = window.getMonitor().getClientArea();
        int width = Math.min(WIDEST, screen.width * 9 / 10);
        int height = screen.height * 9 / 10;
        window.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    /** The platform has a menu item for them in every perspective, and our workbench has none to show. */
    private static void hideCheatSheets(IWorkbenchPage first) {
        first.hideActionSet(CHEAT_SHEETS);
        first.getWorkbenchWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                page.hideActionSet(CHEAT_SHEETS);
            }
        });
    }
}
