package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.console.IOConsole;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.debug.BranchThread;
import org.eoc.lang.ui.debug.EocLineBreakpoint;
import org.eoc.lang.ui.editor.EocEditor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A monad that is written in EOC: in the editor, the launch tab, a run and the debugger. */
class MonadTest extends InWorkbench {
    private static final String PRICED = """
        type Fare { mgc pay(amount: Int): Unit }
        monad Priced[A] = List[(Int, A)] with {
          def unit(a) = [(0, a)]
          def bind(m, k) = m.flatMap(fun((paid, a)) => k(a).map(fun((more, b)) => (paid + more, b)))
          def observe(m) = m.map(fun((paid, a)) => ("costs " + paid, Some(a)))
          run Fare.pay(amount) => [(amount, ())]
          run Chooser.choose() => [(0, True), (0, False)]
        }
        main = do n = if Chooser.choose() then 5 else 3;
          do Fare.pay(n);
          n + 1
        """;

    @BeforeAll
    static void stayInThePerspective() {
        DebugTest.stayInThePerspective();
    }

    /** The sample, with a {@code run} that calls the function and so never ends. */
    private IFile runaway(String function) throws CoreException {
        return file(
                "runaway.eoc",
                PRICED.replace("[(amount, ())]", "away(\"a\")") + "def away(text: String): List[(Int, Unit)] = "
                        + function);
    }

    @Test
    void itsMembersAreAddedAndARunIsCompleted() throws Exception {
        String head = "monad M[A] = List[A] with {\n";
        EocEditor editor = open("new.eoc", head.replace("M[", "‸M[") + "}");
        Ui.untilEquals(List.of("M"), () -> EditorTest.annotated(editor, ".error"));
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Add ");
        String members = head + "  def unit(a) = ???\n  def bind(m, k) = ???\n  def observe(m) = ???\n";
        Ui.untilEquals(members + "}", () -> editor.document().get());
        editor.document().set(members + "  run Search.r\n}");
        editor.selectAndReveal(editor.document().getLength() - 2, 0);
        editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Ui.choose("reject");
        assertEquals(members + "  run Search.reject() => \n}", editor.document().get());
    }

    @Test
    void theTabOffersItAndItRuns() throws Throwable {
        ILaunchConfiguration saved = configuration(file("trip.eoc", PRICED), "distribution", Map.of("decimal", "3"))
                .doSave();
        LaunchTest.inTab(saved, dialog -> {
            Combo monad = Ui.field(dialog, "Monad:", Combo.class);
            Ui.until(() -> monad.indexOf("Priced") > monad.indexOf("list")
                    && LaunchTest.labels(dialog).contains("The monad `Priced` covers it all."));
            monad.setText("Priced");
            Ui.until(() -> LaunchTest.labels(dialog).contains("--decimal needs probabilities"));
            Ui.field(dialog, "Decimal:", Text.class).setText("");
            Ui.until(() -> LaunchTest.labels(dialog).contains("in the monad Priced, which covers the effect"));
            Ui.press(dialog, "OK");
        });
        assertConsole("costs 5: 6\ncosts 3: 4\n", saved.launch(ILaunchManager.RUN_MODE, null));
    }

    @Test
    void theDebuggerShowsItsLabels() throws Exception {
        IFile file = file("trip.eoc", PRICED);
        EocLineBreakpoint.toggle(file, 11);
        ILaunch launch = launch(file, ILaunchManager.DEBUG_MODE, "auto", Map.of());
        assertEquals(
                List.of("Branch 1, costs 5", "Branch 2, costs 3"),
                Lists.transform(DebugTest.suspended(launch, 2), branch -> branch.getName()
                        .replaceAll(" \\(.*", "")));
        Ui.until(() -> Editors.page().getActiveEditor() instanceof EocEditor);
        launch.getDebugTarget().resume();
        assertConsole("costs 5: 6\ncosts 3: 4\n", launch);
    }

    @Test
    void terminateStopsOneThatLoops() throws Exception {
        IFile file = runaway("away(text)");
        EocLineBreakpoint.toggle(file, 10);
        ILaunch launch = launch(file, ILaunchManager.DEBUG_MODE, "auto", Map.of());
        BranchThread first = DebugTest.suspended(launch, 2).get(0);
        Ui.until(() -> Editors.page().getActiveEditor() instanceof EocEditor);
        first.resume();
        Ui.until(() -> first.target().session().cursors().get(0).isMoving());
        launch.terminate();
        assertConsole("(unfinished)\n", launch);
        Ui.until(launch::isTerminated);
    }

    @Test
    void oneThatFillsTheMemoryEndsOnlyItsSession() throws Exception {
        ILaunch launch = launch(runaway("away(text + text)"), ILaunchManager.DEBUG_MODE, "auto", Map.of());
        IOConsole console = console(launch);
        Ui.until(() -> launch.isTerminated() && console.getDocument().getLength() > 0);
        assertEquals(
                "eoc: out of memory; the debugger shares the workbench's, and a run has its own\n",
                console.getDocument().get());
        assertConsole(
                "costs 5: 6\ncosts 3: 4\n",
                launch(file("trip.eoc", PRICED), ILaunchManager.DEBUG_MODE, "auto", Map.of()));
    }
}
