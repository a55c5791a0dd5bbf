package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.ContextualLaunchAction;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.text.source.inlined.LineHeaderAnnotation;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.IOConsole;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.debug.BranchThread;
import org.eoc.lang.ui.debug.EocLineBreakpoint;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.launch.MonadMenu;
import org.eoc.lang.ui.launch.ProgramShortcut;
import org.eoc.lang.ui.testing.TestShortcut;
import org.eoc.lang.ui.testing.TestsView;
import org.eoc.lang.ui.views.OutcomesView;
import org.junit.jupiter.api.Test;

/** Code minings, the history of outcomes, the Tests view and the REPL. */
class RunningTest extends InWorkbench {
    private static List<String> labels(IViewPart view) {
        return Lists.transform(Ui.widgets(Ui.contentOf(view), Label.class), Label::getText);
    }

    static Optional<AbstractInlinedAnnotation> header(EocEditor editor) {
        return Streams.stream(editor.viewer().getAnnotationModel().getAnnotationIterator())
                .filter(LineHeaderAnnotation.class::isInstance)
                .map(AbstractInlinedAnnotation.class::cast)
                .findFirst();
    }

    @Test
    void aClickAboveAMainRunsItAndTwoRunsStandSideBySide() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        EocEditor editor = open("coin.eoc", "// A coin.\nmain = Chooser.choose()");
        Ui.until(() -> header(editor).isPresent() && header(editor).get().getAction(click(editor)) != null);
        header(editor).orElseThrow().getAction(click(editor)).accept(click(editor));
        Ui.until(() -> labels(view).contains("done: 2 outcomes in the monad list"));

        Ui.tool(view, "Run Again in a Monad...", false);
        Menu menu = Ui.widgets(Ui.contentOf(view), SashForm.class).get(0).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        assertEquals(
                List.of("main in list", "main in distribution", "main in sample"),
                Arrays.stream(menu.getItems()).map(MenuItem::getText).toList());
        menu.getItem(1).notifyListeners(SWT.Selection, new Event());
        menu.setVisible(false);
        Ui.tool(view, "Compare Two Runs", true);
        Ui.untilEquals(
                List.of("done: 2 outcomes in the monad distribution", "", "done: 2 outcomes in the monad list", ""),
                () -> labels(view));
        Editors.page().hideView(view);
    }

    /** On the first word above the second line. */
    private static MouseEvent click(EocEditor editor) {
        return click(editor, 15);
    }

    private static MouseEvent click(EocEditor editor, int x) {
        StyledText text = editor.viewer().getTextWidget();
        Event event = new Event();
        event.widget = text;
        event.x = x;
        event.y = text.getLineHeight() * 3 / 2;
        return new MouseEvent(event);
    }

    @Test
    void testsShowTheirFailuresLeadToThemAndRunAgain() throws Exception {
        EocEditor editor = open("t.eoc", "test \"good\" = True\ntest \"bad\" = Search.range(1, 2) == 1");
        Ui.command("runTests");
        IViewPart view = Editors.page().findView(TestsView.ID);
        Ui.untilEquals(List.of("Runs: 2/2   Failures: 1"), () -> labels(view));
        assertTrue(Ui.widgets(Ui.contentOf(view), Text.class).get(0).getText().contains("choice: "));
        Table table = Ui.widgets(Ui.contentOf(view), Table.class).get(0);
        Event open = new Event();
        open.item = table.getItem(1);
        table.notifyListeners(SWT.DefaultSelection, open);
        Ui.untilEquals("Search.range(1, 2) == 1", () -> editor.selection().getText());
        editor.document().replace(editor.document().getLength() - "== 1".length(), 2, ">=");
        Ui.tool(view, "Rerun Failed Tests", false);
        Ui.untilEquals(List.of("Runs: 1/1   Failures: 0"), () -> labels(view));
        new TestShortcut().launch(new StructuredSelection(project()), ILaunchManager.RUN_MODE);
        Ui.untilEquals(List.of("Runs: 2/2   Failures: 0"), () -> labels(view));
    }

    @Test
    void theReplEvaluatesTheSelectionInTheFilesScope() throws Exception {
        EocEditor editor = open("r.eoc", "def twice(n: Int): Int = 2 * n\nmain = twice(21)");
        editor.selectAndReveal(editor.document().get().indexOf("twice(21)"), "twice(21)".length());
        Ui.command("evaluate");
        IOConsole console = console(DebugPlugin.getDefault().getLaunchManager().getLaunches()[0]);
        Ui.until(() -> console.getDocument().get().endsWith("42\neoc> "));
        editor.selectAndReveal(editor.document().get().indexOf("twice(21)"), "twice(".length());
        Ui.command("evaluate");
        Ui.until(() -> console.getDocument().get().contains("error[syntax]"));
        editor.document().set("def twice(n: Int): Int = 3 * n\nmain = twice(21)");
        editor.selectAndReveal(editor.document().get().indexOf("twice(21)"), "twice(21)".length());
        Ui.command("evaluate");
        Ui.until(() -> console.getDocument().get().endsWith("63\neoc> "));
    }

    @Test
    void theLastWordAboveAMainDebugsItAndOneReductionIsOneStep() throws Exception {
        DebugTest.stayInThePerspective();
        EocEditor editor = open("sum.eoc", "// A sum.\nmain = (1 + 2) * 3");
        EocLineBreakpoint.toggle(project().getFile("sum.eoc"), 2);
        IViewPart stack = Editors.page().showView(IDebugUIConstants.ID_DEBUG_VIEW);
        Ui.until(() -> header(editor).isPresent() && header(editor).get().getAction(click(editor)) != null);
        AbstractInlinedAnnotation header = header(editor).orElseThrow();
        MouseEvent last = IntStream.range(0, 1000)
                .mapToObj(x -> click(editor, x))
                .filter(click -> header.getAction(click) != null)
                .reduce((left, right) -> right)
                .orElseThrow();
        header.getAction(last).accept(last);
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        Ui.until(() -> launches.getDebugTargets().length == 1);
        BranchThread branch = DebugTest.suspended(launches.getDebugTargets()[0].getLaunch(), 1)
                .get(0);
        Ui.until(() -> branch.getTopStackFrame().equals(DebugUITools.getDebugContext()));
        long before = branch.node().step();
        Ui.command("reduce");
        Ui.until(branch::isSuspended);
        assertEquals(before + 1, branch.node().step());
        Editors.page().hideView(stack);
    }

    @Test
    void runAsListsTheMonadsAndKeepsTheOneThatIsChosen() throws Exception {
        EocEditor editor = open("pick.eoc", "main = Chooser.choose()");
        ContextualLaunchAction runAs = new ContextualLaunchAction(ILaunchManager.RUN_MODE) {};
        Menu menu = runAs.getMenu(new Menu(editor.getSite().getShell()));
        menu.notifyListeners(SWT.Show, new Event());
        List<MenuItem> offers = Arrays.stream(menu.getItems())
                .filter(item -> item.getText().contains("pick in"))
                .toList();
        assertEquals(List.of("list", "distribution", "sample"), Lists.transform(offers, item -> item.getText()
                .replaceAll(".* in (\\w+).*", "$1")));
        offers.get(1).notifyListeners(SWT.Selection, new Event());
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        // A launch with no process stands in while the project builds.
        Ui.until(() -> launches.getProcesses().length == 1);
        ILaunch launch = launches.getProcesses()[0].getLaunch();
        assertConsole("1/2: False\n1/2: True\n", launch);
        ILaunchConfiguration kept = launch.getLaunchConfiguration();
        assertTrue(kept.exists() && !kept.isWorkingCopy());
        assertEquals(kept, new ProgramShortcut().getLaunchConfigurations(editor)[1]);

        Menu inRunMenu = new Menu(editor.getSite().getShell());
        Editors.page().activate(editor);
        new MonadMenu().fill(inRunMenu, 0);
        assertEquals("main in sample", inRunMenu.getItem(2).getText());
        List.of(menu, inRunMenu).forEach(Menu::dispose);
    }

    @Test
    void stopEndsATestThatLoops() throws Exception {
        open("loop.eoc", "def spin(): Bool = spin()\ntest \"quick\" = False\ntest \"endless\" = spin()");
        Ui.command("runTests");
        IViewPart view = Editors.page().findView(TestsView.ID);
        Ui.untilEquals(List.of("Runs: 1/2   Failures: 1"), () -> labels(view));
        Ui.tool(view, "Stop", false);
        Ui.until(() ->
                Ui.widgets(Ui.contentOf(view), Text.class).get(0).getText().startsWith("Stopped."));
    }
}
