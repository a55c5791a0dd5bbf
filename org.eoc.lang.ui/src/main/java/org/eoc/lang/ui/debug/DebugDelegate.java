package org.eoc.lang.ui.debug;

import com.google.common.collect.Maps;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.launch.LaunchPreview;
import org.eoc.lang.ui.launch.LaunchSettings;

/** Launches a program on the reference stepper, inside the workbench. */
public final class DebugDelegate extends LaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.read(configuration);
        Optional<String> problem =
                LaunchPreview.of(settings, monitor::isCanceled).problem();
        if (problem.isPresent()) {
            throw new CoreException(Status.error(problem.get()));
        }
        Path file = settings.resource().flatMap(ResourcePaths::of).orElseThrow();
        CheckedProgram program = EocPlugin.workspace().read(file, monitor::isCanceled, Analysis::program);
        try {
            Definition main = program.main(settings.main());
            MonadStack monad = program.monadFor(main, settings.monad(), settings.addedMonads(), Span::toString);

            RunOptions options = RunOptions.parse(
                    Maps.filterKeys(settings.options(), Set.of("seed", LaunchSettings.NORMALIZE)::contains));
            RunPlan plan = new RunPlan(program, main, monad, options);
            DebugConsole console = new DebugConsole(launch, configuration.getName());
            launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
            launch.setSourceLocator(
                    frame -> frame instanceof EnclosureFrame ours ? ours.file().orElse(null) : null);
            launch.addProcess(console);
            new ProgramTarget(launch, program, console, plan.request(plan.drawSeed(), console)).start();
        } catch (UsageException | MonadFault | Refusal wrong) {
            throw new CoreException(Status.error(wrong.getMessage()));
        }
    }

    @Override
    protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) throws CoreException {
        return LaunchSettings.read(configuration).projects();
    }
}
