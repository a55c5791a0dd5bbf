package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.console.IOConsole;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.eoc.lang.ui.launch.ProgramShortcut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Launches, their tab and their console. */
class LaunchTest extends InWorkbench {
    @Test
    void runAsNeedsNoSetUpAndTakesTheMainAtTheCaret() throws Exception {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        new ProgramShortcut()
                .launch(open("two.eoc", "main a = 1\nmain b = Console.println(‸\"città\")"), ILaunchManager.RUN_MODE);
        // While a build is going on, a launch without a process stands in.
        Ui.until(() -> manager.getLaunches().length == 1 && manager.getProcesses().length == 1);
        assertConsole("città\n", manager.getLaunches()[0]);
    }

    @Test
    void inputReadsFromTheConsole() throws Exception {
        ILaunch launch = launch(
                file("echo.eoc", "main = do Console.print(\"? \"); Input.readLine()"),
                ILaunchManager.RUN_MODE,
                "auto",
                Map.of());
        assertConsole("? ", launch);
        console(launch).getDocument().replace(2, 0, "é\n");
        Ui.until(() -> console(launch).getDocument().get().endsWith("Some(\"é\")\n"));
    }

    @Test
    void terminateEndsARunawayProgramAndKeepsWhatIsKnown() throws Exception {
        IFile file = file(
                "spin.eoc",
                "type S { def spin(): Int = this.spin() }\nmain = if Chooser.choose() then 1 else S.spin()");
        ILaunch launch = launch(file, ILaunchManager.RUN_MODE, "list", Map.of());
        assertConsole("1\n", launch);
        assertTrue(Arrays.stream(Job.getJobManager().find(null))
                .anyMatch(job -> job.getName().equals("Running spin.eoc") && !job.isSystem()));
        launch.terminate();
        Ui.until(launch::isTerminated);
        Ui.until(() -> console(launch).getDocument().get().contains("(unfinished)\n"));
    }

    @Test
    void aRunTakesTheUsersOptionsAndCollector() throws Exception {
        for (String variable : List.of("EOC_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
            ILaunchConfigurationWorkingCopy configuration =
                    configuration(file("a.eoc", "main = 6 * 7"), "auto", Map.of());
            configuration.setAttribute(
                    ILaunchManager.ATTR_ENVIRONMENT_VARIABLES, Map.of(variable, "-XX:+UseG1GC -Xlog:gc"));
            IOConsole console = console(configuration.launch(ILaunchManager.RUN_MODE, null));
            Ui.until(() -> console.getDocument().get().lines().anyMatch("42"::equals));
            assertTrue(console.getDocument().get().contains("Using G1"), variable);
        }
    }

    @Test
    void placesInMessagesAreLinks() throws Exception {
        IOConsole console = console(launch(
                file("my file.eoc", "\nmain = \"😀\" + Text.of(Chooser.choose())"),
                ILaunchManager.RUN_MODE,
                "pure",
                Map.of()));
        Ui.untilEquals(1, () -> console.getHyperlinks().length);
        console.getHyperlinks()[0].linkActivated();
        EocEditor editor = (EocEditor) Editors.page().getActiveEditor();
        assertTrue(
                editor.document().get().startsWith("Chooser", editor.selection().getOffset()));
    }

    @Test
    void theTabShowsTheEffectAndExplainsAMonadThatDoesNotCoverIt() throws Throwable {
        ILaunchConfiguration saved = configuration(file("flip.eoc", "main = Random.flip(1, 3)"), "list", Map.of())
                .doSave();
        inTab(saved, dialog -> {
            Ui.untilEquals("Bool ! Random.flip", () -> Ui.field(dialog, "Type and effect:", Text.class)
                    .getText());
            assertTrue(labels(dialog)
                    .contains("`Random.flip` comes from " + project().getName()
                            + "/flip.eoc:1; it is interpreted by `distribution` and `sample`"));
            Ui.field(dialog, "Monad:", Combo.class).setText("distribution");
            Ui.field(dialog, "Limit:", Text.class).setText("5");
            Ui.until(() -> labels(dialog).contains("in the monad distribution, which covers the effect"));
            Ui.press(dialog, "OK");
        });
        assertEquals(
                List.of("distribution", "5"),
                List.of(
                        LaunchSettings.read(saved).monad(),
                        LaunchSettings.read(saved).options().get("limit")));
    }

    @Test
    void aMonadFromTheMonadPathIsOfferedCheckedAndRun() throws Throwable {
        Path example = Path.of(System.getProperty("eoc.root"), "monads/least-cost");
        IFile trip = file("trip.eoc", Files.readString(example.resolve("trip.eoc")));
        ILaunchConfiguration saved = configuration(trip, "list", Map.of()).doSave();
        inTab(saved, dialog -> {
            Ui.field(dialog, "Monad path:", Text.class)
                    .setText(example.resolve("target/least-cost.jar").toString());
            Combo monad = Ui.field(dialog, "Monad:", Combo.class);
            Ui.until(() -> monad.indexOf("cost") >= 0 && labels(dialog).contains("The monad `cost` covers it all."));
            monad.setText("cost");
            Ui.until(() -> labels(dialog).contains("in the monad cost, which covers the effect"));
            Ui.press(dialog, "OK");
        });
        assertConsole("cost 42: \"Rome\"\ncost 45: \"Venice\"\n", saved.launch(ILaunchManager.RUN_MODE, null));
    }

    static void inTab(ILaunchConfiguration configuration, ThrowingConsumer<Shell> user) throws Throwable {
        Shell window = Editors.page().getWorkbenchWindow().getShell();
        Ui.inDialog(
                () -> DebugUITools.openLaunchConfigurationPropertiesDialog(
                        window, configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
                Group.class,
                user);
    }

    static String labels(Shell dialog) {
        return Ui.widgets(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }
}
