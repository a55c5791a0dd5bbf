package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hovers, inlay hints, signature help and semantic colours. */
class HoverTest {
    @TempDir
    private Path folder;

    private String hover(String marked) {
        return new Editor(folder, marked)
                .atCaret(Hovers::at)
                .map(HoverText::plain)
                .orElse("");
    }

    @Test
    void aDeclarationShowsItsSignatureAndDocComment() {
        String type = "/** Holds\n"
                + " * a thing. */ type Box[T <: Nat] <: Unit { /** Opens it. */ def open(key: Int): Int ! Chooser"
                + " = key }\n";
        assertEquals("type Box[T <: Nat] <: Unit\n\nHolds\na thing.", hover(type + "main = B‸ox[Nat]"));
        assertEquals(
                "def Box.open(key: Int): Int ! Chooser.choose\n\nOpens it.", hover(type.replace("open(", "op‸en(")));
        assertEquals("key: Int", hover(type.replace("= key", "= k‸ey")));
        assertEquals("this: T", hover("type T { def m(): T = th‸is }"));
        assertEquals("main x: Bool ! Chooser.choose", hover("ma‸in x = Chooser.choose()"));
        assertEquals("", hover("// a com‸ment\nmain = 1"));
    }

    @Test
    void anExpressionShowsItsTypeAndEffect() {
        assertEquals("Int ! Chooser.choose", hover("main = i‸f Chooser.choose() then 1 else 2"));
    }

    @Test
    void aCallShowsHowItsEffectCameAbout() {
        String hover =
                hover("val b: Bool = True  main = b.i‸f(ThenElse { def then() = 1  def else() = Exception.throw() })");
        String branches = "ThenElse[Int] { def then(): Int ! pure  def else(): Int ! Exception.throw[Int] }";
        assertTrue(hover.contains("Inferred type arguments: `X = Int` and `Y = " + branches + "`."), hover);
        assertTrue(
                hover.contains(
                        "The effect `Y.else | Y.then` at `Y = " + branches + "` simplifies to `Exception.throw[Int]`."),
                hover);
    }

    @Test
    void aTryShowsWhatItRemovesAndAdds() {
        assertTrue(hover("main = t‸ry \"1\".toInt() + Search.range(1, 2) with { stop Failure[Int].fail() => do"
                        + " Console.print(\"\"); 0 }")
                .endsWith("The handler removes `Failure[Int].fail`, and adds `Console.print`."));
    }

    @Test
    void aMagicCallShowsItsClause() {
        String clauses = " with {\n stop DivisionByZero.throw() => 1\n stop Exception.throw() => 2 }";
        String hover = hover("main = try Exception.th‸row[Int]()" + clauses);
        assertTrue(
                hover.contains("`stop DivisionByZero.throw` on line 2 may catch it.\n\n"
                        + "The clause `stop Exception.throw` on line 3 catches it."),
                hover);
        assertTrue(hover("main = try 1 with { stop Exception.throw() => Exception.th‸row() }")
                .contains("No clause around it"));
    }

    @Test
    void aHalfWrittenDeclarationStillHasHovers() {
        assertEquals("n: Int", hover("type T { def m(n: Int): Int = ‸n + \n def other(): Int = 1 }"));
    }

    @Test
    void whatTheUserWroteStaysText() {
        String markdown = new Editor(folder, "/** <img src=x> [a](b) `x<y` ` */ type ‸T")
                .atCaret(Hovers::at)
                .orElseThrow()
                .markdown();
        assertEquals("```eoc\ntype T\n```\n\n\\<img src=x\\> \\[a\\](b) `x<y` \\`", markdown);
    }

    @Test
    void hintsShowWhatIsLeftOut() {
        Editor editor = new Editor(
                folder,
                "val v = 1 + 1\n"
                        + "main = do xs = [1]; xs.map(fun(x) => if Chooser.choose() then Exception.throw[Object]() else"
                        + " x)");
        String hinted = Edit.apply(
                editor.text(),
                editor.read(InlayHints::of).stream()
                        .map(hint -> Edit.insert(hint.offset(), hint.label()))
                        .toList());
        assertEquals(
                "val v: Int = 1 + 1\n"
                    + "main: List[Object] ! Chooser.choose | Exception.throw = do xs: List[Int] = [1]; xs.map(fun(x:"
                    + " Int) ! Chooser.choose | Exception.throw => if Chooser.choose() then Exception.throw[Object]()"
                    + " else x)",
                hinted);
        assertEquals(List.of(), editor.type(hinted).errors());
    }

    @Test
    void signatureHelpFollowsTheArguments() {
        SignatureHint hint = new Editor(folder, "main = Search.range([1, 2].size(), (‸")
                .atCaret(SignatureHint::at)
                .orElseThrow();
        assertEquals("range(from: Int, to: Int): Int", hint.label());
        SignatureHint.Part active = hint.parameters().get(hint.active());
        assertEquals("to: Int", hint.label().substring(active.start(), active.end()));
        assertEquals(Optional.empty(), new Editor(folder, "main = Search.range(1, 2)‸").atCaret(SignatureHint::at));
    }

    @Test
    void magicCallsAndEffectsStandOut() {
        List<String> colours = new Editor(folder, "type T { def m[X](x: X): Bool ! Chooser = Chooser.choose().not() }")
                .read(SemanticColours::of).stream()
                        .map(coloured -> coloured.span().text() + " " + coloured.meaning())
                        .toList();
        assertEquals(
                List.of(
                        "T TYPE",
                        "m METHOD",
                        "X TYPE_PARAMETER",
                        "x VARIABLE",
                        "X TYPE_PARAMETER",
                        "Bool TYPE",
                        "! EFFECT",
                        "Chooser EFFECT",
                        "Chooser TYPE",
                        "choose MAGIC",
                        "not METHOD"),
                colours);
    }
}
