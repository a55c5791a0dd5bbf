package org.eoc.lang.ui.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.ui.ResourcePaths;

/** Launches {@code eoc run} in a JVM of its own, so that no program can take the workbench down. */
public final class ProgramDelegate extends EocDelegate {
    public static final String PROCESS_TYPE = "eoc";

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.read(configuration);
        IFile file = settings.resource()
                .orElseThrow(
                        () -> new CoreException(Status.error("There is no file " + settings.file() + " to launch.")));
        // Messages then name files as the Project Explorer does.
        Path folder = ResourcePaths.of(file.getProject()).orElseThrow();
        Path source = ResourcePaths.of(file).orElseThrow();
        try {
            Path events = Files.createTempFile("eoc-run", ".jsonl");
            List<String> arguments = new ArrayList<>(List.of("run", "--events=" + events));
            arguments.addAll(settings.arguments());
            arguments.addAll(List.of("--", FilePaths.seenFrom(folder, source).toString()));
            ProcessBuilder runner = Runner.of(configuration, arguments).directory(folder.toFile());
            Process process = runner.start();
            launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
            ProgramProcess handle = new ProgramProcess(
                    launch,
                    process,
                    file.getName(),
                    Map.of(
                            IProcess.ATTR_PROCESS_TYPE,
                            PROCESS_TYPE,
                            DebugPlugin.ATTR_WORKING_DIRECTORY,
                            folder.toString(),
                            IProcess.ATTR_CMDLINE,
                            DebugPlugin.renderArguments(runner.command().toArray(String[]::new), null)),
                    events);
            new RunMonitor(configuration.getName(), handle, events).schedule();
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot start the run: " + failure.getMessage(), failure));
        }
    }
}
