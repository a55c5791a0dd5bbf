package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Span;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Navigation, outlines and renames of functions, data and extensions. */
class DataSymbolsTest {
    @TempDir
    private Path folder;

    private void assertLeadsTo(String marked, String place) throws IOException {
        String found = Editor.describe(Shapes.editor(folder, marked)
                .atCaret(Navigation::definition)
                .orElseThrow()
                .to());
        assertTrue(found.matches(place), found);
    }

    private static Rename.Result rename(Editor editor, String name) {
        return new Rename(editor.workspace(), editor.file(), editor.caret()).to(name, CancelIndicator.NullImpl);
    }

    /** Each {@code old} must become {@code neu}; each {@code OLD} is a namesake that must stay. */
    private void assertRenames(String marked) {
        Editor editor = new Editor(folder, marked.replace("OLD", "old"));
        assertEquals(List.of(), editor.errors(), marked);
        assertEquals(
                marked.replace("‸", "").replace("old", "neu").replace("OLD", "old"),
                Edit.apply(editor.text(), rename(editor, "neu").changes().get(0).edits()));
    }

    private void assertRefuses(String marked, String name, String reason) throws IOException {
        Editor editor = Shapes.editor(folder, marked);
        assertEquals(List.of(), editor.errors(), marked);
        String message = assertThrows(Refused.class, () -> rename(editor, name)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static List<String> flat(List<Outline.Entry> entries, String indent) {
        return entries.stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(indent + entry.kind() + " " + entry.name() + entry.detail()),
                        flat(entry.children(), indent + " ").stream()))
                .toList();
    }

    @Test
    void definitions() throws IOException {
        assertLeadsTo("main = ‸twice", "shapes.eoc:13:twice");
        assertLeadsTo("main = ‸Leaf", "shapes.eoc:2:Leaf");
        assertLeadsTo("def f(t: Tree[Int]): Int = t match { case ‸Node(_, v, _) => v }", "shapes.eoc:4:Node");
        assertLeadsTo("main = Point(1, 2).‸y()", "shapes.eoc:6:y");
        assertLeadsTo("main ! ‸Both = 1", "shapes.eoc:7:Both");
        assertLeadsTo("main = [1].‸second(2)", "shapes.eoc:10:second");
        assertLeadsTo("main = Point(1, 2) ‸+ Point(1, 2)", "shapes.eoc:12:plus");
        assertLeadsTo("main = (1, 2) match { case (_, b) =>\n‸b }", "main.eoc:2:b");
        assertLeadsTo("main = [1].‸take(1)", "<library lists>:\\d+:take");
        assertLeadsTo("main = ‸flip(0.5)", "<library effects>:\\d+:flip");
    }

    @Test
    void aCallWhoseArgumentsAreTriedStillLeadsToItsMethod() throws IOException {
        assertLeadsTo("main = [1].‸fold([], fun(done, n) => done.prepend(n))", "<prelude>:\\d+:fold");
        assertLeadsTo("main = [1].‸foldRight([], fun(n, done) => done.prepend(n))", "<library lists>:\\d+:foldRight");
    }

    @Test
    void theLibraryOpensWithoutErrorsAndCanBeNavigated() throws IOException {
        Editor editor = new Editor(folder, "main = ‸weighted([(1.0, 1)])");
        Path library = editor.workspace()
                .pathOf(editor.atCaret(Navigation::definition)
                        .orElseThrow()
                        .to()
                        .file());
        assertEquals(PreludeSource.text("effects"), Files.readString(library));
        assertEquals(List.of(), editor.workspace().read(library, CancelIndicator.NullImpl, Analysis::diagnostics));
        int sum = PreludeSource.text("effects").indexOf("sum()");
        assertEquals(
                "sum",
                editor.workspace()
                        .read(library, CancelIndicator.NullImpl, analysis -> Navigation.definition(analysis, sum))
                        .orElseThrow()
                        .to()
                        .text());
    }

    @Test
    void referencesAndImplementationsCrossFiles() throws IOException {
        Editor editor =
                Shapes.editor(folder, "def f(t: Tree[Int]): Tree[Int] = t match {\ncase ‸Leaf => t\ncase _ => Leaf }");
        assertEquals(
                List.of("main.eoc:3:Leaf", "main.eoc:4:Leaf", "shapes.eoc:2:Leaf"),
                Navigation.references(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                        .stream()
                        .map(found -> Editor.describe(found.span()))
                        .sorted()
                        .toList());
        editor.type(Shapes.IMPORT + "alias A = ‸Tree[Int]");
        assertEquals(
                List.of("Leaf", "Node"),
                Lists.transform(
                        Navigation.implementations(
                                editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl),
                        Span::text));
    }

    @Test
    void aFieldWithNoNameYetIsOnlyASyntaxError() {
        assertEquals(List.of("syntax"), new Editor(folder, "data D { case A(: Int) }").errors());
    }

    @Test
    void outlineAndFolds() {
        Editor editor = new Editor(folder, """
            data D {
              case A(n: Int)
              def m(): Int = this match {
                case A(n) =>
                  n
              }
            }
            effect E = Chooser
            extend[T] List[T] { def two(): Int = 2 }
            test "it" =
              do def local(): Bool = True;
              local()
            """);
        assertEquals(
                List.of(
                        "TYPE D",
                        " CASE A(n: Int)",
                        "  FIELD n: Int",
                        " METHOD m(): Int ! pure",
                        "EFFECT E = Chooser.choose",
                        "EXTENSION extend[T] List[T]",
                        " METHOD two(): Int ! pure",
                        "TEST test \"it\": Bool ! pure",
                        " LOCAL_FUNCTION local(): Bool ! pure"),
                flat(editor.read(Outline::of), ""));
        assertEquals(List.of(1, 3, 4, 10), Lists.transform(editor.read(Folds::of), fold -> fold.span()
                .line()));
        List<String> all = flat(Outline.ofWorkspace(editor.workspace(), CancelIndicator.NullImpl), "");
        assertTrue(all.containsAll(List.of(" CASE A", "FUNCTION attempt", " METHOD sortBy")), all::toString);
        assertEquals(
                List.of(), all.stream().filter(entry -> entry.contains(" _")).toList());
    }

    @Test
    void renames() {
        assertRenames("main = (if True then { def old() = 1  def a() = 1 } else { def ‸old() = 2 }).old()");
        assertRenames("def ‸old(n: Int): Int = old(n)  main = [1].map(old).size() + old.apply(1) + (do OLD = 1; OLD)");
        assertRenames("def OLD(): Int = 1  main = do def old(n: Int): Int = old(n); ‸old(1)");
        assertRenames("data D { case ‸old  case B }  def f(d: D): D = d match { case old => old  case B => old }");
        assertRenames("data D { case old(n: Int) }  def f(d: D): old = d match { case ‸old(n) => old(n) }");
        assertRenames(
                "main = [1] match { case [‸old] if old > 0 => old  case [_, ...OLD] => OLD.size()  case _ => 0 }");
        assertRenames("main = do (_, (old, _)) = (1, (2, 3)); ‸old");
        assertRenames("effect ‸old = Console  def f[effect OLD](g: () -> Int ! OLD): Int ! OLD = g()  main ! old = 1");
        assertRenames("type S[effect E]  def f[effect ‸old](s: S[! old]): Int ! old = 1");
        assertRenames(
                "extend Int { def ‸old(): Int = this.old() }  extend String { def OLD(): Int = 1 }  main = 1.old() +"
                        + " \"\".OLD()");
        assertRenames("data P(‸old: Int)  data Q(OLD: Int)  main = P(1).old() + Q(1).OLD()");
        assertRenames(
                "type N { abs old(): Int ! pure }  data D <: N { case A(‸old: Int)  case B(old: Int) }  def f(d: D):"
                        + " Int = d.old()");
        assertRenames("data P(‸old: Int)  def f(a: { abs old(): Int ! pure }): Int = a.old()  main = f(P(1))");
    }

    @Test
    void unsafeRenamesAreRefused() throws IOException {
        assertRefuses("data D(‸a: Int)", "if", "is reserved");
        assertRefuses("def f(t: Tree[Int]): Int = t match { case ‸other => 1 }", "Leaf", "capture");
        assertRefuses("data D { case ‸A  case B }  def f(d: D): Int = d match { case x => 1 }", "x", "capture");
        assertRefuses("def ‸f(): Int = 1  main = do g = 2; f()", "g", "capture");
        assertRefuses("data D(‸a: Int) { def b(): Int = 1 }", "b", "clash");
        assertRefuses("type T { def a(): Int = 1 }  extend T { def ‸b(): Int = 2 }  main = T.b()", "a", "capture");
        assertRefuses("type T { def ‸a(): Int = 1 }  extend T { def b(): Int = 2 }  main = T.b()", "b", "capture");
        assertRefuses("extend[T] List[T] { def ‸mine(): Option[T] = None }  main = [1].first()", "first", "capture");
        assertRefuses(
                "extend Point { def ‸minus(o: Point): Point = o }  main = Point(1, 2) - Point(1, 2)",
                "less",
                "must keep its name");
        assertRefuses(
                "extend Point { def ‸same(o: Point): Bool = True }  main = Point(1, 2) == Point(1, 2)",
                "equals",
                "compares by structure");
        assertRefuses("data D(‸a: String)", "show", "would change what programs print");
        assertRefuses("main = [1].‸take(1)", "grab", "belongs to the prelude");
    }
}
