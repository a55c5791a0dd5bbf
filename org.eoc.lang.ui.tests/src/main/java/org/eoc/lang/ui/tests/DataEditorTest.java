package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.editor.EocEditor;
import org.junit.jupiter.api.Test;

/** Functions, data and matches, through the real editor. */
class DataEditorTest extends InWorkbench {
    private static final String SHAPE = "data Shape {\n  case Dot\n  case Circle(radius: Int)\n}\n";
    private static final String AREA = "def area(shape: Shape): Int = shape ";

    private static boolean isBold(EocEditor editor, String before) {
        StyleRange style = editor.viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(editor.document().get().indexOf(before));
        return style != null && style.fontStyle == SWT.BOLD;
    }

    @Test
    void aSoftKeywordIsColouredOnlyAsOne() throws Exception {
        EocEditor editor =
                open("words.eoc", SHAPE + "val match = 1\ntest \"it\" = match match { case data => data > 0 }");
        Ui.untilEquals(List.of(true, true, false, true, false, true, false), () -> Stream.of(
                        "data Shape", "case Dot", "match = 1", "test", "match match", "match {", "data =>")
                .map(word -> isBold(editor, word))
                .toList());
    }

    @Test
    void theMissingCasesAreWrittenAndTheirHolesFilled() throws Exception {
        EocEditor editor = open("fix.eoc", SHAPE + AREA + "‸match {\n  case Dot => 0\n}");
        Ui.untilEquals(List.of("match"), () -> EditorTest.annotated(editor, ".error"));
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Add the missing case");
        Ui.untilEquals(List.of("???"), () -> EditorTest.annotated(editor, ".error"));
        editor.selectAndReveal(editor.document().get().indexOf("???"), 0);
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Fill the hole");
        Ui.untilEquals(
                SHAPE + AREA + "match {\n  case Dot => 0\n  case Circle(radius) => radius\n}",
                () -> editor.document().get());
    }

    @Test
    void aCaseIsCompletedAndIndented() throws Exception {
        EocEditor editor = open("complete.eoc", SHAPE + AREA + "match {\n      case ‸\n}");
        editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Ui.choose("Dot");
        EditorTest.type(editor, " => 0");
        assertEquals(
                SHAPE + AREA + "match {\n  case Dot => 0\n}", editor.document().get());
    }

    @Test
    void theLibraryOpensReadOnly() throws Exception {
        open("library.eoc", "main = [1].‸take(1)");
        Ui.command("openDeclaration");
        EocEditor library = (EocEditor) Editors.page().getActiveEditor();
        assertEquals(
                List.of("lists.eoc", "take"),
                List.of(library.getTitle(), library.selection().getText()));
        assertFalse(library.isEditable());
    }

    @Test
    void theOutlineHasAnIconForEachKind() throws Exception {
        EocEditor editor =
                open("outline.eoc", SHAPE + "effect E = pure\nextend Int { }\ndef f(): Int = 1\ntest \"it\" = True");
        Editors.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Tree tree = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
        Ui.untilEquals(
                List.of("Shape", "E = pure", "extend Int", "f(): Int ! pure", "test \"it\": Bool ! pure"),
                () -> Arrays.stream(tree.getItems()).map(TreeItem::getText).toList());
        for (SymbolKind kind : SymbolKind.values()) {
            assertEquals(16, EocPlugin.image(kind).getBounds().width, kind::toString);
        }
    }
}
