package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.ide.IDE;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.eoc.lang.ui.workbench.Projects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Gives each test a project of its own, and fails it if anything logs an error meanwhile. */
abstract class InWorkbench {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            errors.add(status);
        }
    };
    private IProject project;

    @BeforeEach
    void createProject(TestInfo test) throws CoreException {
        Platform.addLogListener(log);
        project = Projects.create("é " + test.getTestMethod().orElseThrow().getName(), null);
    }

    @AfterEach
    void removeProject() throws Exception {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : launches.getLaunches()) {
            launch.terminate();
            Ui.until(launch::isTerminated);
            launches.removeLaunch(launch);
        }
        // Or the debugger would go on to open a file that is gone.
        Ui.until(() -> Arrays.stream(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Debug Source")));
        Editors.page().closeAllEditors(false);
        project.delete(true, null);
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    /** The messages of the errors that have been logged, which then do not fail the test. */
    Set<String> takeErrors() {
        Set<String> messages = errors.stream().map(IStatus::getMessage).collect(Collectors.toSet());
        errors.clear();
        return messages;
    }

    IProject project() {
        return project;
    }

    IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    /** Opens the text in the editor, with the caret where it has {@code ‸}. */
    EocEditor open(String name, String marked) throws CoreException {
        EocEditor editor = (EocEditor) IDE.openEditor(Editors.page(), file(name, marked.replace("‸", "")));
        editor.selectAndReveal(Math.max(0, marked.indexOf('‸')), 0);
        return editor;
    }

    /** {@code code:text} for each marker. */
    static List<String> markers(IFile file) throws CoreException {
        String text = file.readString();
        return Arrays.stream(file.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(EocBuilder.CODE, "") + ":"
                        + text.substring(
                                Math.min(text.length(), marker.getAttribute(IMarker.CHAR_START, 0)),
                                Math.min(text.length(), marker.getAttribute(IMarker.CHAR_END, 0))))
                .toList();
    }

    static ILaunch launch(IFile file, String mode, String monad, Map<String, String> options) throws CoreException {
        return configuration(file, monad, options).launch(mode, null);
    }

    static ILaunchConfigurationWorkingCopy configuration(IFile file, String monad, Map<String, String> options)
            throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(LaunchSettings.TYPE)
                .newInstance(null, file.getName());
        new LaunchSettings(file.getFullPath().toPortableString(), "", monad, options).writeTo(configuration);
        return configuration;
    }

    static IOConsole console(ILaunch launch) throws Exception {
        Ui.until(() -> launch.getProcesses().length > 0 && DebugUITools.getConsole(launch.getProcesses()[0]) != null);
        return (IOConsole) DebugUITools.getConsole(launch.getProcesses()[0]);
    }

    static void assertConsole(String expected, ILaunch launch) throws Exception {
        IOConsole console = console(launch);
        Ui.untilEquals(expected, () -> console.getDocument().get());
    }

    /** Any other Eclipse keeps its own window, menus and preferences. */
    static void assumeOurWorkbench() {
        Assumptions.assumeTrue(Platform.getProduct() != null
                && EocPlugin.PRODUCT.equals(Platform.getProduct().getId()));
    }
}
