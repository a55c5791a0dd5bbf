package org.eoc.lang.ui.debug;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.ui.launch.EocDelegate;
import org.eoc.lang.ui.launch.LaunchPreview;
import org.eoc.lang.ui.launch.LaunchSettings;

/** Launches a program on the reference stepper, inside the workbench. */
public final class DebugDelegate extends EocDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchPreview preview = LaunchPreview.of(LaunchSettings.read(configuration), monitor::isCanceled);
        RunPlan asked = preview.plan()
                .orElseThrow(
                        () -> new CoreException(Status.error(preview.problem().orElseThrow())));
        RunPlan plan = new RunPlan(
                asked.program(), asked.main(), asked.stack(), asked.options().unbounded());
        DebugConsole console = new DebugConsole(launch, configuration.getName());
        try {
            RunRequest request = plan.request(plan.drawSeed(), console);
            launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
            launch.setSourceLocator(
                    frame -> frame instanceof EnclosureFrame ours ? ours.file().orElse(null) : null);
            launch.addProcess(console);
            new ProgramTarget(launch, plan.program(), console, request).start();
        } catch (MonadFault | Refusal wrong) {
            console.end();
            throw new CoreException(Status.error(wrong.getMessage()));
        }
    }
}
