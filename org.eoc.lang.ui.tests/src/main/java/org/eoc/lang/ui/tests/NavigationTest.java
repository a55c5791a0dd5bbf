package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.search.SymbolQuery;
import org.eoc.lang.ui.search.SymbolResult;
import org.junit.jupiter.api.Test;

/** Getting about, and renaming, through the real editor. */
class NavigationTest extends InWorkbench {
    private static final String SHAPES =
            "/* 😀 */\r\ntype Shape { abs area(): Int ! pure }\r\ntype Square <: Shape { def area() = 4 }";

    private static EocEditor active() {
        return (EocEditor) Editors.page().getActiveEditor();
    }

    private EocEditor user() throws CoreException {
        file("shapes.eoc", SHAPES);
        return open("user.eoc", "import \"shapes.eoc\"\nmain = fun(s: Shape) => Text.of(s.‸area())");
    }

    @Test
    void openDeclarationCrossesFiles() throws Exception {
        user();
        Ui.command("openDeclaration");
        assertEquals(
                List.of("shapes.eoc", SHAPES.indexOf("area")),
                List.of(active().getTitle(), active().selection().getOffset()));
    }

    @Test
    void thePreludeOpensReadOnly() throws Exception {
        open("hello.eoc", "main = Console.‸println(\"\")");
        Ui.command("openDeclaration");
        assertEquals(
                List.of("prelude.eoc", "println"),
                List.of(active().getTitle(), active().selection().getText()));
        assertFalse(active().isEditable());
    }

    @Test
    void referencesAndImplementationsGoToTheSearchView() throws Exception {
        EocEditor editor = user();
        Ui.command("findReferences");
        Ui.untilEquals(
                "References to 'area': 3 places",
                () -> NewSearchUI.getQueries()[0].getSearchResult().getLabel());
        Editors.page().activate(editor);
        Ui.command("findImplementations");
        Control page =
                ((AbstractTextSearchViewPage) NewSearchUI.getSearchResultView().getActivePage()).getControl();
        Ui.untilEquals(
                List.of(project().getName() + "/shapes.eoc:3    type Square <: Shape { def area() = 4 }"),
                () -> Arrays.stream(
                                Iterables.getLast(Ui.widgets(page, Table.class)).getItems())
                        .map(TableItem::getText)
                        .toList());
    }

    @Test
    void aLabelReadDuringASearchDoesNotSpoilItsCount() {
        SymbolResult result = (SymbolResult) new SymbolQuery(Path.of("a.eoc"), 0, "area", false).getSearchResult();
        SymbolResult.Line line = new SymbolResult.Line(Path.of("a.eoc"), "a.eoc", 1, "area area");
        result.addMatch(new Match(line, 0, 4));
        result.addMatch(new Match(line, 5, 4) {
            /** Asked for in the middle of adding, where the UI thread may read the label. */
            @Override
            public Object getElement() {
                result.getLabel();
                return line;
            }
        });
        assertEquals("References to 'area': 2 places", result.getLabel());
    }

    @Test
    void outlineAndQuickOutline() throws Exception {
        EocEditor editor = open("shapes.eoc", SHAPES);
        Editors.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Control page = editor.getAdapter(IContentOutlinePage.class).getControl();
        Ui.untilEquals(
                List.of("Shape", "Square <: Shape"),
                () -> Arrays.stream(((Tree) page).getItems())
                        .map(TreeItem::getText)
                        .toList());
        Ui.command("quickOutline");
        Text pattern =
                Ui.widgets(Ui.popup(Tree.class).orElseThrow(), Text.class).get(0);
        pattern.setText("squ");
        pattern.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("Square", editor.selection().getText());
    }

    @Test
    void openType() throws Throwable {
        user();
        Ui.inDialog(() -> Ui.command("openType"), Table.class, dialog -> {
            Ui.widgets(dialog, Text.class).get(0).setText("Squa");
            Table table = Ui.widgets(dialog, Table.class).get(0);
            Ui.until(() -> table.getItemCount() == 1 && table.getSelectionCount() == 1);
            Ui.press(dialog, "OK");
        });
        assertEquals("Square", active().selection().getText());
    }

    @Test
    void renameHasAPreviewAndOneUndo() throws Throwable {
        EocEditor editor = user();
        Ui.inDialog(() -> Ui.command("rename"), Text.class, dialog -> {
            Ui.field(dialog, "New name:", Text.class).setText("size");
            Ui.press(dialog, "Preview >");
            Ui.untilEquals(
                    2,
                    () -> Ui.widgets(dialog, Tree.class).stream()
                            .mapToInt(Tree::getItemCount)
                            .sum());
            Ui.press(dialog, "OK");
        });
        assertEquals(
                SHAPES.replace("area", "size"), project().getFile("shapes.eoc").readString());
        assertTrue(editor.document().get().endsWith("s.size())"));
        // As in the Java editor, an undo that reaches other files asks first.
        Ui.inDialog(
                () -> RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor()),
                Button.class,
                dialog -> Ui.press(dialog, "OK"));
        assertEquals(SHAPES, project().getFile("shapes.eoc").readString());
        assertTrue(editor.document().get().endsWith("s.area())"));
    }
}
