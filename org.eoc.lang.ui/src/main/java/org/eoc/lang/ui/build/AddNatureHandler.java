package org.eoc.lang.ui.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eoc.lang.ui.EocPlugin;

/** Configure > Check EOC Files on Save. */
public final class AddNatureHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(selected, IProject.class);
            try {
                EocNature.addTo(project);
            } catch (CoreException failure) {
                EocPlugin.show("Cannot configure " + project.getName(), failure);
            }
        }
        return null;
    }
}
