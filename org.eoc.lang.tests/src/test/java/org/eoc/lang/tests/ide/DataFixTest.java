package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixes of matches and holes, and the others in functions and extensions. */
class DataFixTest {
    @TempDir
    private Path folder;

    private static List<Fix> fixes(Editor editor) {
        return editor.atCaret((analysis, caret) -> QuickFixes.at(analysis, caret, caret)).stream()
                .filter(fix -> fix.mends().isPresent())
                .toList();
    }

    /** The result has no error but its holes. */
    private void assertFix(String marked, String title, String expected) throws IOException {
        Editor editor = Shapes.editor(folder, marked);
        Map<String, Fix> fixes = Maps.uniqueIndex(fixes(editor), Fix::title);
        assertTrue(fixes.containsKey(title), fixes.keySet()::toString);
        assertEquals(
                Shapes.IMPORT + expected,
                Edit.apply(editor.text(), fixes.get(title).edits()));
        assertEquals(
                List.of(),
                editor.type(Shapes.IMPORT + expected).errors().stream()
                        .filter(code -> !code.equals("unfilled-hole"))
                        .toList());
    }

    private void assertFills(String marked, String... codes) throws IOException {
        Editor editor = Shapes.editor(folder, marked);
        List<Fix> fixes = fixes(editor);
        assertEquals(
                List.of(codes), Lists.transform(fixes, fix -> fix.edits().get(0).text()), marked);
        String text = editor.text();
        fixes.forEach(fix -> assertEquals(
                List.of(), editor.type(Edit.apply(text, fix.edits())).errors()));
    }

    @Test
    void missingCases() throws IOException {
        assertFix(
                "def f(t: Tree[Int]): Int = t ‸match {\n}",
                "Add the missing cases",
                "def f(t: Tree[Int]): Int = t match {\n  case Leaf => ???\n  case Node(left, value, right) => ???\n}");
        assertFix(
                "def f(t: Tree[Int]): Int = t ‸match { case Node(_, v, _) => v }",
                "Add the missing case",
                "def f(t: Tree[Int]): Int = t match { case Node(_, v, _) => v  case Leaf => ??? }");
        assertFix(
                "main = ([1], \"\") ‸match {\n  case ([], \"a\") => 1 // one\n}",
                "Add the missing cases",
                "main = ([1], \"\") match {\n"
                        + "  case ([], \"a\") => 1 // one\n"
                        + "  case ([], _) => ???\n"
                        + "  case ([first, ...rest], _) => ???\n"
                        + "}");
    }

    @Test
    void anUnreachableCaseGoes() throws IOException {
        assertFix(
                "def f(t: Tree[Int]): Int = t match {\n  case _ => 1\n  case ‸Leaf => 2\n}",
                "Remove the case",
                "def f(t: Tree[Int]): Int = t match {\n  case _ => 1\n}");
    }

    @Test
    void aHoleTakesWhatFits() throws IOException {
        assertFills("def f(a: Int, b: String): (Int, String) = ‸???", "(a, b)");
        assertFills("def one(): Int = 1  def text(): String = \"\"  main = twice(1, ‸???)", "one");
        assertFills("def f(t: Tree[Int], s: String): Tree[Int] = ‸???", "t", "Leaf");
        assertFills("def f(n: Int): Option[Int] = ‸???", "None", "Some(n)");
        assertFills(
                "def f[T](t: Tree[T], d: T): T = t match { case Leaf => d  case Node(l, v, _) => ‸??? }",
                "v",
                "d",
                "f(l, v)");
        assertFills("def f(a: Int, b: Int): Point = ‸???", "Point(a, b)");
    }

    @Test
    void aHoleRaisesOnlyWhatIsAllowed() throws IOException {
        assertFills("def f[T, effect E](g: () -> T ! E): T ! E = ‸???", "g()");
        assertFills("def f[T, effect E](g: () -> T ! E): T = ‸???");
        assertFills("def f(): Bool ! Both = ‸???", "Chooser.choose()", "True", "False");
        assertFills("def f(): Bool = ‸???", "True", "False");
        assertFills(
                "def f(): Bool = try ‸??? with { continue Chooser.choose() => True }",
                "Chooser.choose()",
                "True",
                "False");
    }

    @Test
    void effectsInFunctionsAndExtensions() throws IOException {
        assertFix(
                "def f[effect E](g: () -> Int ! E): Int = ‸g()",
                "Declare the effect `E`",
                "def f[effect E](g: () -> Int ! E): Int ! E = g()");
        assertFix(
                "extend[T] Tree[T] { def m(): T = ‸Failure[T].fail() }",
                "Declare the effect `Failure[T].fail`",
                "extend[T] Tree[T] { def m(): T ! Failure[T].fail = Failure[T].fail() }");
        assertFix(
                "main = do def g(): Bool ! pure = ‸Chooser.choose(); g()",
                "Declare the effect `Chooser.choose`",
                "main = do def g(): Bool ! Chooser.choose = Chooser.choose(); g()");
        assertFix(
                "def f(): Int = ‸Chooser.choose() match { case _ => 1 }",
                "Surround with a `try` that handles `Chooser.choose`",
                "def f(): Int = (try Chooser.choose() with { continue Chooser.choose() => False }) match { case _ => 1"
                        + " }");
    }

    @Test
    void namesAndMethods() throws IOException {
        assertFix(
                "def f(t: Tree[Int]): Int = t match { case ‸Lef => 1  case _ => 2 }",
                "Change to `Leaf`",
                "def f(t: Tree[Int]): Int = t match { case Leaf => 1  case _ => 2 }");
        assertFix("main = [1].‸secnd()", "Change to `second`", "main = [1].second()");
        assertFix(
                "type Z { abs z(): Int ! pure }  data D <: Z { case ‸A }",
                "Implement `z`",
                "type Z { abs z(): Int ! pure }  data D <: Z { case A  def z() = 0 }");
    }

    @Test
    void importWhatDeclaresIt() throws IOException {
        Editor editor = Shapes.editor(folder, "").withFile("other.eoc", "extend Int { def second(): Int = 2 }");
        for (String marked : List.of(
                "main = [1].‸second()",
                "main = ‸twice(1, fun() => 1)",
                "main = ‸Leaf",
                "main = 1 match { case ‸Leaf => 1 }")) {
            assertEquals(
                    List.of("Import `shapes.eoc`"),
                    fixes(editor.type(marked)).stream()
                            .map(Fix::title)
                            .filter(title -> title.startsWith("Import"))
                            .toList(),
                    marked);
        }
    }
}
