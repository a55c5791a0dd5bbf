package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Definitions, references, implementations, the outline and folding. */
class NavigationTest {
    private static final String SHAPES = """
        type Shape { abs area(): Int ! pure }
        type Square <: Shape { def area() = 4 }
        type Unrelated { def area(): String = "" }
        """;

    @TempDir
    private Path folder;

    private Editor editor(String marked) throws IOException {
        return new Editor(folder, marked)
                .withFile("shapes.eoc", SHAPES)
                .withFile("other.eoc", "import \"shapes.eoc\"\nmain = Shape { def area() = Square.area() }");
    }

    private String definition(String marked) throws IOException {
        return editor(marked)
                .atCaret(Navigation::definition)
                .map(link -> Editor.describe(link.to()))
                .orElse("");
    }

    @Test
    void definitions() throws IOException {
        assertEquals("shapes.eoc:2:area", definition("import \"shapes.eoc\"\nmain = Square.ar‸ea()"));
        assertEquals("shapes.eoc:1:", definition("import \"sha‸pes.eoc\""));
        assertEquals("main.eoc:2:x", definition("main = do x = 1;\ndo x = 2;\n‸x +"));
        assertEquals("main.eoc:1:size", definition("type T { def m(x: { abs size(): Int }): Int =\nx.si‸ze() }"));
        assertTrue(definition("main = 1 ‸+ 2").matches("<prelude>:\\d+:plus"));
        assertTrue(definition("main ! Chooser.ch‸oose = 1").matches("<prelude>:\\d+:choose"));
    }

    @Test
    void thePreludeOpensAsAFileWithoutErrors() throws IOException {
        Editor editor = editor("main = Bo‸ol");
        Path prelude = editor.workspace()
                .pathOf(editor.atCaret(Navigation::definition)
                        .orElseThrow()
                        .to()
                        .file());
        assertEquals(PreludeSource.text("prelude"), Files.readString(prelude));
        assertFalse(Files.getPosixFilePermissions(prelude).contains(PosixFilePermission.OWNER_WRITE));
        assertEquals(List.of(), editor.workspace().read(prelude, CancelIndicator.NullImpl, Analysis::diagnostics));
    }

    @Test
    void referencesFollowTheFamilyAcrossFiles() throws IOException {
        Editor editor = editor("import \"shapes.eoc\"\nmain = do Unrelated.area(); fun(s: Shape) => s.ar‸ea()");
        assertEquals(
                List.of(
                        "main.eoc:2:area",
                        "other.eoc:2:area",
                        "other.eoc:2:area",
                        "shapes.eoc:1:area",
                        "shapes.eoc:2:area"),
                Navigation.references(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                        .stream()
                        .map(found -> Editor.describe(found.span()))
                        .sorted()
                        .toList());
    }

    @Test
    void implementations() throws IOException {
        for (Map.Entry<String, List<String>> query : Map.of(
                        "s: Sh‸ape) => s.area()",
                        List.of("other.eoc:2:Shape", "shapes.eoc:2:Square"),
                        "s: Shape) => s.ar‸ea()",
                        List.of("other.eoc:2:area", "shapes.eoc:2:area"))
                .entrySet()) {
            Editor editor = editor("import \"shapes.eoc\"\nmain = fun(" + query.getKey());
            assertEquals(
                    query.getValue(),
                    Navigation.implementations(
                                    editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                            .stream()
                            .map(Editor::describe)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void occurrencesRespectScopes() throws IOException {
        assertEquals(
                List.of(10, 35),
                editor("main = do ‸x = 1; (do x = 2; 3) + 1*x").atCaret(Navigation::occurrences).stream()
                        .map(found -> found.span().start())
                        .toList());
    }

    @Test
    void outlineAndFolds() throws IOException {
        Editor editor =
                editor("/* a\n b */\ntype T[X] {\n  mgc op(x: X): Int\n  def cut(): Int =\n    1 +\n}\nmain go = 1");
        List<Outline.Entry> outline = editor.read(Outline::of);
        assertEquals(
                List.of("T[X]", "main go: Int ! pure"),
                outline.stream().map(entry -> entry.name() + entry.detail()).toList());
        assertEquals(
                List.of("op(x: X): Int", "cut(): Int ! pure"),
                outline.get(0).children().stream()
                        .map(entry -> entry.name() + entry.detail())
                        .toList());
        assertEquals(
                List.of(1, 3, 5),
                editor.read(Folds::of).stream().map(fold -> fold.span().line()).toList());
        List<String> all = Outline.ofWorkspace(editor.workspace(), CancelIndicator.NullImpl).stream()
                .map(Outline.Entry::name)
                .toList();
        assertTrue(all.containsAll(List.of("T", "Square", "List")), all::toString);
    }

    @Test
    void anAnalysisLastsUntilAFileThatItReadChanges() throws IOException {
        Editor editor = editor("import \"new.eoc\"\nmain = Fresh");
        assertSame(editor.read(Function.identity()), editor.read(Function.identity()));
        assertEquals(List.of("missing-import"), editor.errors());
        assertEquals(List.of(), editor.withFile("new.eoc", "type Fresh").errors());
        assertEquals(
                List.of("unresolved-name"),
                editor.withFile("new.eoc", "type Other one").errors());
    }

    @Test
    void aCancelledAnalysisLeavesNothingBehind() throws IOException {
        Editor editor = editor("main = nowhere");
        assertThrows(CancellationException.class, () -> editor.workspace()
                .read(editor.file(), () -> true, Analysis::diagnostics));
        assertEquals(List.of("unresolved-name"), editor.errors());
    }
}
