package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.views.DerivationView;
import org.eoc.lang.ui.views.OutcomesView;
import org.junit.jupiter.api.Test;

/** The Outcomes and Derivation views. */
class ViewsTest extends InWorkbench {
    @Test
    void outcomesShowAListAsATable() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        launch(file("list.eoc", "main = Chooser.choose()"), ILaunchManager.RUN_MODE, "list", Map.of());
        Ui.untilEquals(List.of("1 True", "2 False"), () -> rows(view));
    }

    @Test
    void aDistributionGrowsWhileTheRunGoesOnAndIsCopiedAsText() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        IFile file = file("slow.eoc", """
            type S { def spin(n: Int): Int = if n < 0 then n else this.spin(n + 1) }
            main = if Chooser.choose() then 1 else if Chooser.choose() then Search.reject[Int]() else S.spin(0)
            """);
        ILaunch launch = launch(file, ILaunchManager.RUN_MODE, "distribution", Map.of());
        Ui.untilEquals(
                List.of("1 1/2  (50.0%)", "(rejected) 1/4  (25.0%)", "(unfinished) 1/4  (25.0%)"), () -> rows(view));
        assertFalse(launch.isTerminated());
        assertEquals("1/2: 1\n1/4: (rejected)\n1/4: (unfinished)\n", copied(view));
    }

    @Test
    void anExactLimitSetsWhatDivergesApartAndHasAMean() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        IFile file = file("limit.eoc", """
            def spin(): Int = spin()
            def die(): Int ! Search = do n = Search.range(1, 4); if n == 4 then die() else if n == 3 then spin() else n
            main = die()
            """);
        assertConsole(
                "0.33: 1\n0.33: 2\n0.33: (diverges)\n",
                launch(file, ILaunchManager.RUN_MODE, "distribution", Map.of("decimal", "2")));
        Ui.untilEquals(
                List.of("done: 2 outcomes in the monad distribution", "mean of the integer outcomes 1.5"),
                () -> Lists.transform(Ui.widgets(Ui.contentOf(view), Label.class), Label::getText));
        assertEquals(List.of("1 1/3  (33.3%)", "2 1/3  (33.3%)", "(diverges) 1/3  (33.3%)"), rows(view));
        assertEquals(
                List.of(SWT.NORMAL, SWT.NORMAL, SWT.ITALIC),
                Arrays.stream(Ui.widgets(Ui.contentOf(view), Table.class).get(0).getItems())
                        .map(item -> item.getFont().getFontData()[0].getStyle())
                        .toList());
    }

    @Test
    void approximationsShowUntilTheLimitIsSolved() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        IFile file = file("grid.eoc", """
            def walk(x: Int, y: Int): Bool ! Chooser =
              if x == 0 || x == 40 then True
              else if y == 0 || y == 40 then False
              else do step = if Chooser.choose() then 1 else -1;
                if Chooser.choose() then walk(x + step, y) else walk(x, y + step)
            main = walk(2, 2)
            """);
        launch(file, ILaunchManager.RUN_MODE, "distribution", Map.of());
        Ui.until(() -> rows(view).size() == 3 && rows(view).get(2).startsWith("(unfinished)"));
        Ui.untilEquals(List.of("False 1/2  (50.0%)", "True 1/2  (50.0%)"), () -> rows(view));
    }

    @Test
    void aLongFractionShowsAsAPercentageAndIsCopiedExactly() throws Exception {
        IViewPart view = Editors.page().showView(OutcomesView.ID);
        launch(
                file("long.eoc", "main = Random.flip(1000000000, 3000000001)"),
                ILaunchManager.RUN_MODE,
                "distribution",
                Map.of());
        Ui.untilEquals(List.of("False ≈ 66.6667%", "True ≈ 33.3333%"), () -> rows(view));
        assertEquals("2000000001/3000000001: False\n1000000000/3000000001: True\n", copied(view));
    }

    @Test
    void theDerivationFollowsTheCaretAndLeadsBackToTheEditor() throws Exception {
        IViewPart view = Editors.page().showView(DerivationView.ID);
        EocEditor editor =
                open("derive.eoc", "type A { def f(): Bool ! Chooser.choose = Chooser.‸choose() }\nmain = 1");
        Tree tree = Ui.widgets(Ui.contentOf(view), Tree.class).get(0);
        Callable<String> root =
                () -> tree.getItemCount() == 0 ? "" : tree.getItem(0).getText();
        Ui.untilEquals("(t-meth)  ⊢ def f : (): Bool ! Chooser.choose", root);
        assertTrue(copied(view).contains("\\eocrule{t-invk}"));

        Editors.page().activate(view);
        tree.setSelection(tree.getItem(0).getItem(0));
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals("Chooser.choose()", editor.selection().getText());

        Editors.page().activate(editor);
        editor.selectAndReveal(editor.document().getLength(), 0);
        Ui.untilEquals("(t-ret)  ⊢ return 1 : Int ! pure", root);
    }

    private static List<String> rows(IViewPart view) {
        return Arrays.stream(Ui.widgets(Ui.contentOf(view), Table.class).get(0).getItems())
                .map(item -> item.getText(0) + " " + item.getText(1))
                .toList();
    }

    /** Presses the view's first button. */
    private static String copied(IViewPart view) {
        ((ActionContributionItem)
                        view.getViewSite().getActionBars().getToolBarManager().getItems()[0])
                .getAction()
                .run();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text;
    }
}
