package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each fix gives exactly the expected text, and leaves no error. */
class QuickFixTest {
    @TempDir
    private Path folder;

    private List<Fix> fixes(Editor editor) {
        return editor.atCaret((analysis, caret) -> QuickFixes.at(analysis, caret, caret));
    }

    private void assertFix(String marked, String title, String expected) {
        Editor editor = new Editor(folder, marked);
        List<Fix> fixes = fixes(editor);
        Fix fix = fixes.stream()
                .filter(offered -> offered.title().equals(title))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::title).toList()));
        assertEquals(expected, Edit.apply(editor.text(), fix.edits()));
        assertEquals(List.of(), editor.type(expected).errors());
    }

    @Test
    void declareTheMissingEffect() {
        assertFix(
                "type T { def m(): Int = ‸Exception.throw() }",
                "Declare the effect `Exception.throw[Int]`",
                "type T { def m(): Int ! Exception.throw[Int] = Exception.throw() }");
        assertFix(
                "main ! Console = do Console.print(\"\"); ‸Chooser.choose()",
                "Declare the effect `Chooser.choose`",
                "main ! Console | Chooser.choose = do Console.print(\"\"); Chooser.choose()");
        assertFix(
                "main = fun() ! pure => ‸Search.reject()",
                "Declare the effect `Search.reject`",
                "main = fun() ! Search.reject => Search.reject()");
        assertFix(
                "type T { def m(): () -> Int = do ‸Chooser.choose(); fun() => 1 }",
                "Declare the effect `Chooser.choose`",
                "type T { def m(): (() -> Int) ! Chooser.choose = do Chooser.choose(); fun() => 1 }");
    }

    @Test
    void anOverrideIsNotOfferedAnEffectThatItsParentForbids() {
        List<Fix> fixes = fixes(
                new Editor(folder, "type A { def m(): Bool = True }  type B <: A { def m() = ‸Chooser.choose() }"));
        assertEquals(
                List.of("Surround with a `try` that handles `Chooser.choose`"),
                fixes.stream().map(Fix::title).toList());
    }

    @Test
    void surroundWithATry() {
        assertFix(
                "type T { def m(): Int = 1 + ‸Exception.throw() }",
                "Surround with a `try` that handles `Exception.throw`",
                "type T { def m(): Int = 1 + (try Exception.throw() with { stop Exception.throw() => 0 }) }");
        assertFix(
                "val n = ‸\"1\".toInt()",
                "Surround with a `try` that handles `Failure[Int].fail`",
                "val n = try \"1\".toInt() with { continue Failure[Int].fail() => 0 }");
    }

    @Test
    void addTheMissingClause() {
        assertFix(
                "val n = try ‸Search.range(1, 2) with {\r\n  return x => x\r\n}",
                "Add a clause for `Search.range`",
                "val n = try Search.range(1, 2) with {\r\n"
                        + "  continue Search.range(from, to) => 0\r\n"
                        + "  return x => x\r\n"
                        + "}");
    }

    @Test
    void implementMissingMethods() {
        assertFix(
                "main = ‸NatMatch[Int]",
                "Implement `zero` and `succ`",
                "main = NatMatch[Int] {\n  def zero() = 0\n  def succ(pred) = 0\n}");
        assertFix(
                "main = ‸ThenElse[Bool] { def then() = True }",
                "Implement `else`",
                "main = ThenElse[Bool] { def then() = True  def else() = False }");
    }

    @Test
    void resolveAConflictByOverriding() {
        String parents = "type A { def m(): Int = 1 }  type B { def m(): Int = 2 }\n";
        assertFix(
                parents + "main = ‸A & B",
                "Resolve the conflict by overriding `m`",
                parents + "main = A & B {\n  def m() = 0\n}");
        assertFix(
                parents + "type ‸C <: A & B {}",
                "Resolve the conflict by overriding `m`",
                parents + "type C <: A & B {\n  def m() = 0\n}");
    }

    @Test
    void correctAMisspeltName() {
        assertFix("main = ‸Cosnole.print(\"𐐀\")", "Change to `Console`", "main = Console.print(\"𐐀\")");
        assertFix("main = \"𐐀\".‸lenght()", "Change to `length`", "main = \"𐐀\".length()");
        assertFix(
                "main = try 1 / 0 with { stop Exception.‸trow() => 0 }",
                "Change to `throw`",
                "main = try 1 / 0 with { stop Exception.throw() => 0 }");
    }

    @Test
    void addAndRemoveAnImport() throws IOException {
        new Editor(folder, "").withFile("lib/shapes.eoc", "type Shape");
        assertFix(
                "// Title.\n\n/** Doc. */\nmain = ‸Shape",
                "Import `lib/shapes.eoc`",
                "// Title.\n\nimport \"lib/shapes.eoc\"\n\n/** Doc. */\nmain = Shape");
        assertFix("import ‸\"lib/shapes.eoc\"\r\nmain = 1", "Remove the import", "main = 1");
    }

    @Test
    void assists() {
        assertFix(
                "main = [1].map(fun(x) => ‸1 / x)",
                "Write out the effect `DivisionByZero.throw[Int]`",
                "main = [1].map(fun(x) ! DivisionByZero.throw[Int] => 1 / x)");
        assertFix(
                "type T { def ‸m(): Bool ! Chooser | Console = Chooser.choose() }",
                "Narrow the effect to `Chooser.choose`",
                "type T { def m(): Bool ! Chooser.choose = Chooser.choose() }");
    }

    @Test
    void aSyntaxErrorElsewhereDoesNotMatter() {
        assertEquals(
                "Change to `Console`",
                fixes(new Editor(folder, "main a = (\nmain = ‸Cosnole")).get(0).title());
    }
}
