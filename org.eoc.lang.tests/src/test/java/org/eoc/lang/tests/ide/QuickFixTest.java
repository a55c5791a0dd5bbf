package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.tests.support.Editor;
import org.eoc.lang.validation.EocIssue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each fix gives exactly the expected text, and leaves no error. */
class QuickFixTest {
    @TempDir
    private Path folder;

    private List<Fix> fixes(Editor editor) {
        return editor.atCaret((analysis, caret) -> QuickFixes.at(analysis, caret, caret));
    }

    /** With each kind of line end, where the text has several lines. */
    private void assertFix(String marked, String title, String expected) {
        assertOneFix(marked, title, expected);
        if (marked.contains("\n") && !marked.contains("\r")) {
            assertOneFix(marked.replace("\n", "\r\n"), title, expected.replace("\n", "\r\n"));
            assertOneFix(marked.replace("\n", "\r"), title, expected.replace("\n", "\r"));
        }
    }

    private void assertOneFix(String marked, String title, String expected) {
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
    void correctANameOfTheWrongSort() {
        String clause = "main = try Console.print(\"\") with { stop Console.%s(a) => Unit }";
        assertFix(clause.formatted("‸println"), "Change to `print`", clause.formatted("print"));
        String value = "type Shape  val shape = Shape  main: %s = shape";
        assertFix(value.formatted("‸shape"), "Change to `Shape`", value.formatted("Shape"));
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
    void anImportLandsBetweenDeclarationsAndOutsideComments() throws IOException {
        new Editor(folder, "").withFile("a.eoc", "type A").withFile("b.eoc", "type B");
        for (String marked : List.of(
                "import \"a.eoc\" /* one\n two */^\nmain = ‸B",
                "import \"a.eoc\" /* one\n two */ // three^\nmain = ‸B",
                "import \"a.eoc\"^\n/** Doc\n of main. */\nmain = ‸B",
                "import \"a.eoc\"^ /** Doc. */ main =\n ‸B")) {
            assertFix(
                    marked.replace("^", ""),
                    "Import `b.eoc`",
                    marked.replace("^", "\nimport \"b.eoc\"").replace("‸", ""));
        }
    }

    @Test
    void aChangedAnnotationKeepsItsComments() {
        String narrow = "Narrow the effect to `Chooser.choose`";
        assertFix(
                "‸main ! Chooser /* a */ | /* b */ Search = Chooser.choose()",
                narrow,
                "main ! Chooser.choose /* a */ /* b */ = Chooser.choose()");
        assertFix(
                "‸main ! Chooser // a\n  | /* b */ Search // c\n  | Console = Chooser.choose()",
                narrow,
                "main ! Chooser.choose // a\n  /* b */ // c\n  = Chooser.choose()");
        assertFix(
                "main ! pure | /* a */ pure = ‸Chooser.choose()",
                "Declare the effect `Chooser.choose`",
                "main ! Chooser.choose /* a */ = Chooser.choose()");
    }

    @Test
    void whatIsRemovedLeavesItsComments() {
        assertFix("import /* a */ ‸\"none.eoc\"\nmain = 1", "Remove the import", "/* a */\nmain = 1");
        assertFix(
                "main = try 1 with { ‸stop Exception.throw() => // a\n  0 }",
                "Remove the clause",
                "main = try 1 with { // a\n  }");
    }

    @Test
    void aNewMemberLeavesEachCommentWithItsCode() {
        String add = "Add a clause for `Chooser.choose`";
        assertFix(
                "val n = try ‸Chooser.choose() with { // a \n  // b\n  return x => x\n}",
                add,
                "val n = try Chooser.choose() with { // a \n  continue Chooser.choose() => False\n"
                        + "  // b\n  return x => x\n}");
        assertFix(
                "main = ‸NatMatch[Int] {\n  def zero() = 0 // a \n}",
                "Implement `succ`",
                "main = NatMatch[Int] {\n  def zero() = 0 // a \n  def succ(pred) = 0\n}");
    }

    @Test
    void newCodeRunsIntoNoWord() {
        assertFix(
                "val n = try ‸Chooser.choose() with {return x => x}",
                "Add a clause for `Chooser.choose`",
                "val n = try Chooser.choose() with { continue Chooser.choose() => False return x => x}");
        assertFix(
                "val n = if True then‸\"1\".toInt()else 2",
                "Surround with a `try` that handles `Failure[Int].fail`",
                "val n = if True then try \"1\".toInt() with { continue Failure[Int].fail() => 0 }else 2");
    }

    /** What each fix makes of the text, for an effect error that marks {@code 1 / x}. */
    private List<String> fixedInside(String text) {
        Editor editor = new Editor(folder, text);
        int start = text.indexOf("1 / x");
        return editor
                .read(analysis -> {
                    Span span = analysis.source().span(start, start + 5);
                    EObject division = Enclosing.nodes(analysis.resource(), span.start(), span.end())
                            .get(0);
                    String holder = analysis.resource()
                            .getURIFragment(EcoreUtil2.getContainerOfType(division, Declaration.class));
                    return QuickFixes.of(
                            analysis,
                            new EocIssue(Code.EFFECT_NOT_DECLARED, new Place(division, span), "")
                                    .withData(List.of(holder)));
                })
                .stream()
                .map(fix -> Edit.apply(text, fix.edits()))
                .peek(fixed -> assertEquals(List.of(), editor.type(fixed).errors(), fixed))
                .toList();
    }

    @Test
    void anEffectInsideAFunctionIsDeclaredOrHandledWhereItIsForbidden() {
        String text = "main ! pure = try [1].map(fun(x) => 1 / x) with { return y => y }";
        assertEquals(
                List.of(
                        text.replace("pure", "DivisionByZero.throw[Int]"),
                        text.replace("return", "stop DivisionByZero.throw() => [] return"),
                        text.replace("1 / x", "try 1 / x with { stop DivisionByZero.throw() => 0 }")),
                fixedInside(text));
        String declares = "main ! pure = [1].map(fun(x) ! DivisionByZero => 1 / x)";
        assertEquals(List.of(declares.replace("pure", "DivisionByZero.throw")), fixedInside(declares));
        String escapes = "val n = do f = try fun(x: Int) => 1 / x with { return y => y }; f(0)";
        assertEquals(
                List.of(escapes.replace("1 / x", "try 1 / x with { stop DivisionByZero.throw() => 0 }")),
                fixedInside(escapes));
    }

    @Test
    void noAssistWritesANameThatTheFileCannotSee() throws IOException {
        Editor editor = new Editor(folder, "import \"lib.eoc\"\n‸main = Lib.go()")
                .withFile("op.eoc", "type Op { mgc op(): Int }")
                .withFile("lib.eoc", "import \"op.eoc\"\ntype Lib { def go(): Int ! Op = Op.op() }");
        assertEquals(List.of(), fixes(editor));
        assertEquals(
                List.of("Write out the effect `Op.op`"),
                fixes(editor.type("import \"lib.eoc\"\nimport \"op.eoc\"\n‸main = Lib.go()")).stream()
                        .map(Fix::title)
                        .toList());
    }

    @Test
    void aSyntaxErrorElsewhereDoesNotMatter() {
        assertEquals(
                "Change to `Console`",
                fixes(new Editor(folder, "main a = (\nmain = ‸Cosnole")).get(0).title());
    }
}
