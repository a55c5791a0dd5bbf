package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.eoc.lang.ui.workbench.EocPerspective;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A workspace that version 1 stored opens whole. The workbench is started on a copy of it, for this class alone. */
class VersionOneWorkspace {
    private static final IProject PROJECT = ResourcePaths.root().getProject("my dice");

    /** The copies are newer than the workspace remembers. */
    @BeforeAll
    static void refresh() throws Exception {
        PROJECT.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    @AfterAll
    static void nothingWentWrongSinceTheStart() throws Exception {
        Path log = Platform.getLogFileLocation().toPath();
        String entries = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(entries.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), entries);
    }

    private static ILaunchConfiguration stored(String name) throws Exception {
        return Arrays.stream(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations())
                .filter(found -> found.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theProjectIsStillCheckedOnSave() throws Exception {
        assertEquals(List.of(PROJECT), List.of(ResourcePaths.root().getProjects()));
        IFile broken = PROJECT.getFile("broken.eoc");
        Ui.untilEquals(List.of("effect-not-declared:Coin.toss()"), () -> InWorkbench.markers(broken));
        broken.setContents(new byte[0], IResource.FORCE, null);
        Ui.untilEquals(List.of(), () -> InWorkbench.markers(broken));
    }

    @Test
    void theWindowIsAsItWasLeft() {
        assertEquals(EocPerspective.ID, Editors.page().getPerspective().getId());
        assertEquals(
                List.of("coin.eoc", "game.eoc"),
                Arrays.stream(Editors.page().getEditorReferences())
                        .map(editor -> ((EocEditor) editor.getEditor(true)).getTitle())
                        .toList());
        assertTrue(
                ((EocEditor) Editors.page().getActiveEditor()).document().get().contains("città"));
        assertFalse(EocPlugin.prefers(EocPlugin.INLAY_HINTS));
    }

    @Test
    void theBreakpointsAreThere() throws Exception {
        IBreakpoint[] breakpoints =
                DebugPlugin.getDefault().getBreakpointManager().getBreakpoints();
        assertEquals(
                Set.of("EocLineBreakpoint", "MagicBreakpoint"),
                Arrays.stream(breakpoints)
                        .map(found -> found.getClass().getSimpleName())
                        .collect(Collectors.toSet()));
        for (IBreakpoint breakpoint : breakpoints) {
            assertTrue(breakpoint.isEnabled());
            assertTrue(!(breakpoint instanceof ILineBreakpoint line) || line.getLineNumber() == 4);
        }
    }

    @Test
    void everyOptionOfALaunchIsReadAndWrittenBack() throws Exception {
        ILaunchConfiguration stored = stored("every option");
        Map<String, String> options = Map.of(
                "steps",
                "1000",
                "limit",
                "5",
                "precision",
                "0.001",
                "timeout",
                "60",
                "seed",
                "7",
                "samples",
                "50",
                "engine",
                "reference",
                "normalize",
                "true",
                "monad-path",
                "lib/monad.jar");
        LaunchSettings settings = LaunchSettings.read(stored);
        assertEquals(
                List.of("/my dice/game.eoc", "two", "sample"),
                List.of(settings.file(), settings.main(), settings.monad()));
        options.forEach(
                (option, value) -> assertEquals(value, settings.options().get(option), option));
        ILaunchConfigurationWorkingCopy fresh = stored.getType().newInstance(null, "fresh");
        settings.writeTo(fresh);
        assertTrue(fresh.getAttributes()
                .entrySet()
                .containsAll(stored.getAttributes().entrySet()));
    }

    @Test
    void aLaunchGivesWhatItGave() throws Exception {
        InWorkbench.assertConsole("2/3: 1\n1/3: 2\n", stored("exact").launch(ILaunchManager.RUN_MODE, null));
    }
}
