package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What fixes and completions write means what they say, or they are not offered. */
class WrittenSourceTest {
    @TempDir
    private Path folder;

    /** {@code Big} doubles so many times. */
    private static String big(int levels) {
        return IntStream.range(0, levels)
                .mapToObj(i -> "alias A%d = Pair[A%d, A%2$d]\n".formatted(i + 1, i))
                .collect(Collectors.joining("", "alias A0 = Int\n", "alias Big = A" + levels + "\n"));
    }

    private static List<Fix> fixes(Editor editor) {
        return editor.atCaret((analysis, caret) -> QuickFixes.at(analysis, caret, caret));
    }

    /** The first word of each title. Each fix must leave no error. */
    private void assertOffers(String marked, String... verbs) {
        Editor editor = new Editor(folder, marked);
        List<Fix> fixes = fixes(editor);
        assertEquals(
                List.of(verbs),
                fixes.stream().map(fix -> fix.title().split(" ")[0]).toList(),
                marked);
        for (Fix fix : fixes) {
            assertEquals(List.of(), new Editor(folder, Edit.apply(editor.text(), fix.edits())).errors(), fix::title);
        }
    }

    private List<String> completions(String marked) {
        Editor editor = new Editor(folder, marked);
        return Completions.at(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                .proposals()
                .stream()
                .map(proposal -> proposal.snippet().text())
                .toList();
    }

    @Test
    void aLargeTypeIsWrittenWhole() {
        String types = big(8) + "type Op[X] { mgc op(): Int }\n";
        assertOffers(types + "‸main = Op[Big].op()", "Write");
        assertOffers(types + "type B { def ‸m(): Int ! any = Op[Big].op() }", "Narrow");
        assertOffers(types + "type B { def m(): Int = ‸Op[Big].op() }", "Declare", "Surround");
        assertOffers(types + "val v = try ‸Op[Big].op() with { }", "Add", "Surround");
        assertOffers(types + "type B { abs m[X <: Big](): Int }  type ‸C <: B", "Implement");
        for (String marked : List.of("main ! ‸ = Op[Big].op()", "main = try Op[Big].op() with { ‸ }")) {
            String texts = completions(types + marked).toString();
            assertTrue(texts.contains("Op[Pair[Pair["), marked);
            assertFalse(texts.contains("…"), marked);
        }
    }

    @Test
    void aTypeThatIsTooLargeIsNotWritten() {
        String types = big(21) + "type Op[X] { mgc op(): Int }\n";
        assertOffers(types + "‸main = Op[Big].op()");
        assertOffers(types + "type B { abs m[X <: Big](): Int }  type ‸C <: B");
    }

    @Test
    void aNameThatIsHiddenOrNotImportedIsNotWritten() throws IOException {
        new Editor(folder, "")
                .withFile("op.eoc", "type Op { mgc op(): Int }")
                .withFile("twin.eoc", "type Op")
                .withFile(
                        "lib.eoc",
                        "import \"op.eoc\" type Lib { def go(): Int ! Op = Op.op() }"
                                + " type Bound { abs m[X <: Op](): Int }");
        String lib = "import \"lib.eoc\" ";
        assertOffers("type DivisionByZero  ‸main = 1 / (1 - 1)");
        assertOffers(lib + "type Op  type A { def ‸m(): Int ! any = Lib.go() }");
        assertOffers(lib + "import \"op.eoc\" val o = Op\ntype A { def ‸m[Op](): Int ! any = Lib.go() }");
        assertOffers(lib + "import \"op.eoc\" import \"twin.eoc\"\n‸main = Lib.go()");
        assertOffers(lib + "type A { def m(): Int = ‸Lib.go() }");
        assertOffers(lib + "val v = try ‸Lib.go() with { }");
        assertOffers(lib + "type ‸A <: Bound");
        assertFalse(completions(lib + "main ! ‸ = Lib.go()").contains("Op.op"));
        assertFalse(
                completions(lib + "main = try Lib.go() with { ‸ }").toString().contains("Op.op"));
        assertOffers(lib + "import \"op.eoc\"\ntype A { def m(Op: Int): Int = ‸Lib.go() }", "Declare");
    }

    @Test
    void aTypeParameterIsWrittenWhereItsNameMeansIt() {
        String op = "type Op[X] { mgc op(): Int }\n";
        assertOffers(op + "type A[X] { def m[Y](): Int = ‸Op[Pair[X, Y]].op() }", "Declare", "Surround");
        assertOffers(op + "type A[X] { def m[X](o: A[X]): Int = 1  def n(): Int ! Op[X] = Op[X].op()"
                + "  def ‸k[X](): Int ! any = this.n() }");
        assertOffers("type A[X] { abs m[Y <: X](): Int }  type ‸B[Z] <: A[Z]", "Implement");
        assertOffers("type A[X] { abs m[Y <: X](): Int }  type ‸B[Y] <: A[Y]");
    }

    @Test
    void anEffectThatAnOverriderNeedsIsNotNarrowed() throws IOException {
        String base = "type A { def ‸m(): Bool ! Chooser = True }\n";
        String needs = "type B <: A { def m() = Chooser.choose() }";
        assertOffers(base + needs);
        assertOffers(base + "type B <: A { def m() = False }", "Narrow");
        new Editor(folder, "").withFile("sub.eoc", "import \"main.eoc\" " + needs);
        assertOffers(base);
    }

    @Test
    void aRemovedImportsCommentsDocumentNothingElse() throws IOException {
        Editor editor = new Editor(
                        folder, "/** about O */\n\n/***/ import /** in */ ‸\"o.eoc\" // why\n/** own */ main = 1")
                .withFile("o.eoc", "type O");
        assertEquals(
                "/* about O */\n\n/**/ /* in */ // why\n/** own */ main = 1",
                Edit.apply(editor.text(), fixes(editor).get(0).edits()));
    }
}
