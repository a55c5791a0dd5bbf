package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.build.EocBuilder;
import org.eoc.lang.ui.editor.EocEditor;
import org.eoc.lang.ui.editor.assist.EocHover;
import org.junit.jupiter.api.Test;

/** An effect error shows the annotation that forbids the effect, and leads to it. */
class RelatedPlacesTest extends InWorkbench {
    private static final String LIBRARY = "type Quiet {\n  abs ask(): Bool ! Console\n}";
    private static final String USER = "import \"lib.eoc\"\nmain = Quiet { def ask() = ‸Chooser.choose() }";

    private static List<String> selected() {
        EocEditor editor = (EocEditor) Editors.page().getActiveEditor();
        return List.of(editor.getTitle(), editor.selection().getText());
    }

    @Test
    void aLiveProblemQuotesItAndQuickFixGoesThere() throws Exception {
        file("lib.eoc", LIBRARY);
        EocEditor editor = open("user.eoc", USER);
        String hover = new EocHover(editor)
                .getHoverInfo2(editor.viewer(), new Region(editor.selection().getOffset(), 1));
        assertTrue(hover.contains("lib.eoc:2: ") && hover.contains("abs ask(): Bool ! Console"), hover);
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Go to lib.eoc:2: ");
        Ui.untilEquals(List.of("lib.eoc", "Console"), RelatedPlacesTest::selected);
    }

    @Test
    void aMarkerNamesItAndQuickFixGoesThere() throws Exception {
        file("lib.eoc", LIBRARY);
        IFile user = file("user.eoc", USER.replace("‸", ""));
        Ui.untilEquals(List.of("invalid-override:Chooser.choose()"), () -> markers(user));
        IMarker marker = user.findMarkers(EocBuilder.MARKER, false, IResource.DEPTH_ZERO)[0];
        assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("(lib.eoc:2: "));
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
        Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(resolution -> resolution.getLabel().startsWith("Go to lib.eoc:2: "))
                .findFirst()
                .orElseThrow()
                .run(marker);
        assertEquals(List.of("lib.eoc", "Console"), selected());
    }

    @Test
    void itMayBeInThePrelude() throws Exception {
        EocEditor editor = open("bool.eoc", "main = True { def not() = ‸Chooser.choose() }");
        editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        Ui.choose("Go to <prelude>:");
        Ui.untilEquals(List.of("prelude.eoc", "not"), RelatedPlacesTest::selected);
    }
}
