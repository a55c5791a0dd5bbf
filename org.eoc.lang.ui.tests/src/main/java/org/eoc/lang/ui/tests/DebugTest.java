package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.debug.BranchThread;
import org.eoc.lang.ui.debug.EocLineBreakpoint;
import org.eoc.lang.ui.debug.ProgramTarget;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.eoc.lang.ui.views.ReductionView;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The debugger, on the platform's debug model, and the Reduction view. */
class DebugTest extends InWorkbench {
    private static final String COINS = """
        main =
          do a = 1 + 2;
          do b = Chooser.choose();
          if b then a else 0
        """;

    @BeforeAll
    static void stayInThePerspective() {
        DebugUITools.getPreferenceStore().setValue("org.eclipse.debug.ui.switch_perspective_on_suspend", "never");
    }

    @Test
    void stopsAtABreakpointStepsOverAChoiceAndStepsBack() throws Exception {
        IFile file = file("coins.eoc", COINS);
        EocLineBreakpoint.toggle(file, 3);
        ILaunch launch = launch(file, ILaunchManager.DEBUG_MODE, "distribution", Map.of());
        BranchThread first = suspended(launch, 1).get(0);
        assertEquals("Chooser.choose()", redex(first, COINS));
        assertEquals(List.of("a = 3", "receiver = Chooser", "state = no cells, no output"), variables(first));
        assertEquals(
                List.of("main: Chooser.choose()  (coins.eoc:3)"),
                List.of(first.getTopStackFrame().getName()));
        assertEquals(1, first.getStackFrames().length);
        Ui.until(() -> Editors.page().getActiveEditor() instanceof EocEditor);

        first.stepOver();
        List<BranchThread> both = suspended(launch, 2);
        assertTrue(both.stream().allMatch(branch -> branch.getName().contains("probability 1/2")));
        assertEquals(4, both.get(1).getTopStackFrame().getLineNumber());

        BranchThread second = both.get(1);
        while (launch.getDebugTarget().getThreads().length == 2) {
            second.stepBack();
            Ui.until(second::isSuspended);
        }
        assertEquals("Chooser.choose()", redex(second, COINS));
        second.resume();
        assertConsole("1/2: 0\n1/2: 3\n", launch);
        Ui.until(launch::isTerminated);
    }

    @Test
    void breaksOnAnyMagicCallAndShowsHandlersAndArguments() throws Exception {
        String text =
                "main = try (do Console.print(\"hi\"); Exception.throw[Int]()) with { stop Exception.throw() => 7 }";
        Ui.command("breakOnMagic");
        try {
            ILaunch launch = launch(file("magic.eoc", text), ILaunchManager.DEBUG_MODE, "output", Map.of());
            BranchThread branch = suspended(launch, 1).get(0);
            assertEquals(
                    List.of("receiver = Console", "argument 1 = \"hi\"", "state = no cells, no output"),
                    variables(branch));
            branch.resume();
            Ui.until(branch::isSuspended);
            assertEquals(
                    List.of("receiver = Exception", "type argument 1 = Int", "state = output \"hi\""),
                    variables(branch));
            assertTrue(branch.getStackFrames()[1].getName().startsWith("main: try □ with { stop Exception.throw }"));
            branch.resume();
            assertConsole("7 (output \"hi\")\n", launch);
        } finally {
            Ui.command("breakOnMagic");
        }
    }

    @Test
    void stepsIntoAMethodAndReturns() throws Exception {
        String text = "type A { def f(n: Int): Int =\n  do m = n + 1;\n  m * 2 }\nmain =\n  do x = A.f(1);\n  x - 1";
        IFile file = file("steps.eoc", text);
        EocLineBreakpoint.toggle(file, 5);
        BranchThread branch = suspended(launch(file, ILaunchManager.DEBUG_MODE, "auto", Map.of()), 1)
                .get(0);
        branch.stepInto();
        Ui.until(branch::isSuspended);
        assertEquals("n + 1", redex(branch, text));
        branch.stepOver();
        Ui.until(branch::isSuspended);
        assertEquals("m * 2", redex(branch, text));
        branch.stepReturn();
        Ui.until(branch::isSuspended);
        assertEquals("x - 1", redex(branch, text));
    }

    @Test
    void stepsThroughAMonadFromTheMonadPath() throws Exception {
        String jar = Path.of(System.getProperty("eoc.root"), "monads/least-cost/target/least-cost.jar")
                .toString();
        String text = "type Cost { mgc pay(n: Int): Unit }\n"
                + "main = do n = if Chooser.choose() then 5 else 3;\n"
                + " do Cost.pay(n);\n"
                + " n + 1";
        IFile file = file("pay.eoc", text);
        EocLineBreakpoint.toggle(file, 4);
        ILaunch launch = launch(file, ILaunchManager.DEBUG_MODE, "cost", Map.of(LaunchSettings.MONAD_PATH, jar));
        BranchThread cheaper = Iterables.getLast(suspended(launch, 2));
        assertTrue(cheaper.getName().startsWith("Branch 2, cost 3 (at step"), cheaper.getName());
        launch.getDebugTarget().resume();
        assertConsole("cost 3: 4\ncost 5: 6\n", launch);
    }

    @Test
    void normalizingWhatIsAllRejectedSaysWhyItCannot() throws Exception {
        IFile file = file("none.eoc", "main = Search.reject[Int]()");
        assertConsole(
                "eoc: cannot normalize: every branch was rejected, so there is no probability to divide by\n",
                launch(file, ILaunchManager.DEBUG_MODE, "distribution", Map.of(LaunchSettings.NORMALIZE, "true")));
    }

    @Test
    void terminateEndsARunThatWaitsForInput() throws Exception {
        ILaunch launch = launch(
                file("ask.eoc", "main = do Console.print(\"? \"); Input.readLine()"),
                ILaunchManager.DEBUG_MODE,
                "auto",
                Map.of());
        assertConsole("? ", launch);
        launch.terminate();
        Ui.until(launch::isTerminated);
    }

    @Test
    void theReductionViewShowsTheRedexTheNextRuleAndAFewRowsOfALongRun() throws Exception {
        IFile file = file(
                "long.eoc",
                "type L { def go(n: Int): Int = if n == 0 then 0 else this.go(n - 1) }\n"
                        + "main =\n"
                        + "  do z = L.go(20000);\n"
                        + "  z + 5");
        EocLineBreakpoint.toggle(file, 4);
        ReductionView view = (ReductionView) Editors.page().showView(ReductionView.ID);
        BranchThread branch = suspended(launch(file, ILaunchManager.DEBUG_MODE, "auto", Map.of()), 1)
                .get(0);
        assertTrue(branch.node().step() > 100_000);
        Ui.until(() -> Editors.page().getActiveEditor() instanceof EocEditor);
        Composite content = Ui.contentOf(view);
        StyledText term = Ui.widgets(content, StyledText.class).get(0);
        Ui.untilEquals("0.plus(5)", term::getText);
        assertEquals(
                "Step " + branch.node().step() + "; next: pure, prim",
                Ui.widgets(content, Label.class).get(0).getText());
        assertNotNull(term.getStyleRangeAtOffset(1).background);
        Tree tree = Ui.widgets(content, Tree.class).get(0);
        assertTrue(tree.getItemCount() <= 100);

        TreeItem earlier = tree.getSelection()[0].getParentItem().getItem(0);
        tree.setSelection(earlier);
        tree.notifyListeners(SWT.Selection, new Event());
        Ui.until(() -> Ui.widgets(content, Label.class)
                .get(0)
                .getText()
                .startsWith("Step " + earlier.getText().split(" ")[0] + ";"));
        Editors.page().hideView(view);
    }

    static List<BranchThread> suspended(ILaunch launch, int count) throws Exception {
        ProgramTarget target = (ProgramTarget) launch.getDebugTarget();
        Ui.until(() -> target.getThreads().length == count
                && Arrays.stream(target.getThreads()).allMatch(BranchThread::isSuspended));
        return List.of(target.getThreads());
    }

    private static String redex(BranchThread branch, String text) throws DebugException {
        return text.substring(
                branch.getTopStackFrame().getCharStart(),
                branch.getTopStackFrame().getCharEnd());
    }

    private static List<String> variables(BranchThread branch) throws DebugException {
        List<String> rows = new ArrayList<>();
        for (IVariable variable : branch.getTopStackFrame().getVariables()) {
            rows.add(variable.getName() + " = " + variable.getValue().getValueString());
        }
        return rows;
    }
}
