package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.OpenRequests;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.ui.debug.BranchThread;
import org.eoc.lang.ui.debug.WatchDelegate;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.help.ManualView;
import org.eoc.lang.ui.workbench.OpenInPlace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual, opening in place, and watching a program. */
class LivingTest extends InWorkbench {
    @Test
    void helpContentsShowsTheManualWhichCanBeSearched() throws Exception {
        Ui.command("org.eclipse.ui.help.helpContents");
        Ui.until(() -> Editors.page().findView(ManualView.ID) != null);
        IViewPart view = Editors.page().findView(ManualView.ID);
        StyledText page = Ui.widgets(Ui.contentOf(view), StyledText.class).get(0);
        assertTrue(page.getText().contains("main = "));
        Ui.widgets(Ui.contentOf(view), Text.class).get(0).setText("willrenamefiles");
        assertEquals(
                List.of("The language server", "willRenameFiles"), List.of(page.getLine(0), page.getSelectionText()));
        Editors.page().hideView(view);
    }

    @Test
    void aFileOpensWhereItIsWithWhatItImports(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("lib.eoc"), "val one = 1");
        Path file =
                FilePaths.canonical(Files.writeString(folder.resolve("away.eoc"), "import \"lib.eoc\"\nmain = one"));
        OpenRequests.leave(ResourcePaths.root().getLocation().toPath(), file);
        OpenInPlace.openRequested();
        Ui.until(() -> Editors.page().getActiveEditor() instanceof EocEditor editor
                && editor.path().equals(file));
        IProject project = ResourcePaths.root().getProject("away.eoc");
        assertConsole("1\n", launch(project.getFile("away.eoc"), ILaunchManager.RUN_MODE, "auto", Map.of()));
        Editors.page().closeAllEditors(false);
        project.delete(true, null);
        assertEquals(Set.of("away.eoc", "lib.eoc"), Set.of(folder.toFile().list()));
    }

    @Test
    void aConditionStopsOnceAndWatchesAndHoversSeeTheFrame() throws Throwable {
        String text = "def sum(step: Int): Int =\n"
                + "  [1, 2, 3].fold(0, fun(total, n) =>\n"
                + "    ‸total + n * step)\n"
                + "main = sum(10)";
        EocEditor editor = open("w.eoc", text);
        Ui.inDialog(() -> Ui.command("breakpointCondition"), Text.class, dialog -> {
            Ui.widgets(dialog, Text.class).get(0).setText("n == 3");
            Ui.press(dialog, "OK");
        });
        DebugTest.stayInThePerspective();
        ILaunch launch = launch(project().getFile("w.eoc"), ILaunchManager.DEBUG_MODE, "auto", Map.of());
        BranchThread branch = DebugTest.suspended(launch, 1).get(0);
        assertEquals("40", watch("total + step", branch));
        assertEquals("it must be pure, and has the effect `Chooser.choose`", watch("Chooser.choose()", branch));
        assertEquals(
                Optional.of(Optional.of("step = 10")),
                editor.ask(analysis -> WatchDelegate.valueAt(
                        analysis, analysis.source().text().lastIndexOf("step"), branch.getTopStackFrame())));
        branch.resume();
        assertConsole("60\n", launch);
    }

    private static String watch(String text, BranchThread branch) throws Exception {
        IWatchExpression watch = DebugPlugin.getDefault().getExpressionManager().newWatchExpression(text);
        watch.setExpressionContext(branch.getTopStackFrame());
        Ui.until(() -> watch.hasErrors() || watch.getValue() != null);
        // The Expressions view throws on a value that is a variable too.
        assertFalse(watch.getValue() instanceof IVariable);
        return watch.hasErrors()
                ? watch.getErrorMessages()[0]
                : watch.getValue().getValueString();
    }

    @Test
    void aFileThatChangesOnDiskIsCheckedAgain() throws Exception {
        assumeOurWorkbench();
        IFile file = file("disk.eoc", "main = 1");
        Path path = ResourcePaths.of(file).orElseThrow();
        Files.writeString(path, "main = nope");
        Files.setLastModifiedTime(path, FileTime.fromMillis(file.getLocalTimeStamp() + 2000));
        Ui.until(() -> file.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO).length > 0);
        assertEquals(List.of("unresolved-name:nope"), markers(file));
    }

    @Test
    void theFirstWindowFitsTheScreenAndHelpOffersNoCheatSheets() throws Exception {
        assumeOurWorkbench();
        Shell window = Editors.page().getWorkbenchWindow().getShell();
        Rectangle screen = window.getMonitor().getClientArea();
        Ui.until(() -> window.getSize().x > screen.width * 4 / 5);
        assertEquals(screen, screen.union(window.getBounds()));
        Menu help = window.getMenuBar()
                .getItem(window.getMenuBar().getItemCount() - 1)
                .getMenu();
        help.notifyListeners(SWT.Show, new Event());
        List<String> items = Arrays.stream(help.getItems())
                .map(item -> item.getText().replace("&", ""))
                .toList();
        help.notifyListeners(SWT.Hide, new Event());
        assertTrue(
                items.contains("Help Contents") && items.stream().noneMatch(item -> item.contains("Cheat")),
                items.toString());
    }

    @Test
    void theProjectOfAnOpenedFolderCanBeRenamed(@TempDir Path parent) throws Exception {
        Path folder = FilePaths.canonical(Files.createDirectory(parent.resolve("afar")));
        Files.writeString(folder.resolve("main.eoc"), "main = 1");
        OpenRequests.leave(ResourcePaths.root().getLocation().toPath(), folder);
        OpenInPlace.openRequested();
        Ui.until(() -> Editors.page().getActiveEditor() != null);
        Editors.page().closeAllEditors(false);
        ResourcePaths.root().getProject("afar").move(IPath.fromPortableString("/near"), IResource.SHALLOW, null);
        IProject renamed = ResourcePaths.root().getProject("near");
        assertEquals("main = 1", renamed.getFile("afar/main.eoc").readString());
        renamed.delete(true, null);
    }

    @Test
    void theTooltipShowsOnRequest() throws Exception {
        open("tip.eoc", "/** Doubles. */\ndef twice(n: Int): Int = 2 * n\nmain = tw‸ice(5)");
        Ui.command("org.eclipse.ui.edit.text.showInformation");
        Ui.until(() -> Ui.popup(StyledText.class)
                .filter(tip ->
                        Ui.widgets(tip, StyledText.class).get(0).getText().contains("Doubles."))
                .isPresent());
    }
}
