package org.eoc.lang.ui.launch;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eoc.lang.ui.EocPlugin;

/** What running and debugging do before they start. */
public abstract class EocDelegate extends LaunchConfigurationDelegate {
    /** Marks a configuration that Run As has made up. */
    static final String OFFERED = EocPlugin.ID + ".offered";

    /** Eclipse keeps only a stored configuration in its history, where Run looks for the one to repeat. */
    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) throws CoreException {
        if (!configuration.hasAttribute(OFFERED)) {
            return null;
        }
        ILaunchConfigurationWorkingCopy kept = configuration.copy(configuration.getName());
        kept.removeAttribute(OFFERED);
        return new Launch(kept.doSave(), mode, null);
    }

    @Override
    protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) throws CoreException {
        return LaunchSettings.read(configuration).projects();
    }
}
