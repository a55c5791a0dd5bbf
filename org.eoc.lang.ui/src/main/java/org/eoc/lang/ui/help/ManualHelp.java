package org.eoc.lang.ui.help;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.help.AbstractHelpUI;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;

/** Answers the Help menu with the manual, in an Eclipse that has no help system of its own. */
public final class ManualHelp extends AbstractHelpUI {
    /** The workbench takes one help system, whichever it finds first. So this gives way to any other. */
    public static final class Factory implements IExecutableExtensionFactory {
        @Override
        public AbstractHelpUI create() throws CoreException {
            for (IConfigurationElement other :
                    Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.helpSupport")) {
                if (!other.getContributor().getName().equals(EocPlugin.ID)) {
                    return (AbstractHelpUI) other.createExecutableExtension("class");
                }
            }
            return new ManualHelp();
        }
    }

    @Override
    public void displayHelp() {
        Editors.showView(ManualView.ID, ManualView.class).ifPresent(ManualView::setFocus);
    }

    @Override
    public void displaySearch() {
        displayHelp();
    }

    @Override
    public void displayDynamicHelp() {
        displayHelp();
    }

    @Override
    public void displayContext(org.eclipse.help.IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
