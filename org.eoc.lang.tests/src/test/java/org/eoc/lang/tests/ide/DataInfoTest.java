package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hovers, hints, signature help and colours of functions, data, matches and extensions. */
class DataInfoTest {
    @TempDir
    private Path folder;

    private void assertHover(String marked, String... blocks) throws IOException {
        assertEquals(
                List.of(blocks),
                Shapes.editor(folder, marked).atCaret(Hovers::at).orElseThrow().blocks().stream()
                        .map(HoverText.Block::text)
                        .toList());
    }

    private void assertSignature(String marked, String label, String active) throws IOException {
        SignatureHint hint =
                Shapes.editor(folder, marked).atCaret(SignatureHint::at).orElseThrow();
        SignatureHint.Part part = hint.parameters().get(hint.active());
        assertEquals(List.of(label, active), List.of(hint.label(), hint.label().substring(part.start(), part.end())));
    }

    @Test
    void functionsAndEffects() throws IOException {
        assertHover(
                "main = tw‸ice(1, fun() => Search.range(1, 2))",
                "def twice[effect E](n: Int, body: () -> Int ! E): Int ! E",
                "Inferred type arguments: `E = ! Search.range`.",
                "The effect `E` at `E = ! Search.range` simplifies to `Search.range`.",
                "The whole expression is `Int ! Search.range`.");
        assertHover(
                "main = /** Picks. */ do def ‸pick(n: Int): Int = Search.range(1, n); pick(2)",
                "def pick(n: Int): Int ! Search.range",
                "Picks.");
        assertHover("main ! Bo‸th = 1", "effect Both = Chooser.choose | Console.print");
        assertHover("def f[effect E](g: () -> Int ! ‸E): Int ! E = g()", "effect E");
        assertHover("def f[data T](a: ‸T): T = a", "data T");
        assertHover("te‸st \"a\" = True", "test \"a\": Bool ! pure");
    }

    @Test
    void dataAndPatterns() throws IOException {
        assertHover("alias A = Tr‸ee[Int]", "data Tree[T]", "It has the cases `Leaf` and `Node`.");
        assertHover("alias A = Po‸int", "data Point(x: Int, y: Int)");
        assertHover("main = Point(1, 2).‸x()", "x: Int", "The whole expression is `Int ! pure`.");
        assertHover(
                "def f(t: Tree[Int]): Int = t match { case No‸de(_, v, _) => v  case _ => 0 }",
                "case Node(left: Tree[T], value: T, right: Tree[T])",
                "A fork.",
                "It is a case of `Tree[T]`.",
                "This pattern matches a value of `Tree[Int]`.");
        assertHover("main = [\"a\"] match { case [_, ...‸rest] => rest  case _ => [] }", "rest: List[String]");
        assertHover("main = do (a, ‸b) = (1, 0.5); b", "b: Rational");
    }

    @Test
    void extensionsAndSmallThings() throws IOException {
        assertHover(
                "main = [1].sec‸ond()",
                "extend[T] List[T] { def second(): Option[T] ! pure }",
                "The one after the first.",
                "The whole expression is `Option[Int] ! pure`.");
        assertHover(
                "main = Point(1, 2) ‸+ Point(1, 2)",
                "extend Point { def plus(other: Point): Point ! pure }",
                "The whole expression is `Point ! pure`.");
        assertHover("extend Point { def m(): Int = th‸is.x() }", "this: Point");
        assertHover("main = [1].map[‸_, _](fun(x) => \"a\")", "B = String");
        assertHover("main = 0.‸25", "Rational ! pure");
        assertHover("main: Int = ?‸??", "???: Int");
        assertHover("main = i‸f True then Console.print(\"\")", "Unit ! Console.print");
    }

    @Test
    void signatureHelpWorksBeforeTheArgumentsAreThere() throws IOException {
        assertSignature(
                "main = twice(1, ‸", "twice[effect E](n: Int, body: () -> Int ! E): Int ! E", "body: () -> Int ! E");
        assertSignature("main = Point(1, ‸)", "Point(x: Int, y: Int): Point ! pure", "y: Int");
        assertSignature(
                "main = Point(1, 2) match { case Point(a, ‸) => 1 }", "Point(x: Int, y: Int): Point ! pure", "y: Int");
        assertSignature("main = Some(‸)", "Some[T](value: T): Some[T] ! pure", "value: T");
        assertSignature("main = Point(1, 2).plus(‸)", "plus(other: Point): Point ! pure", "other: Point");
        assertSignature("main = do def g(n: Int): Int = n; g(‸)", "g(n: Int): Int ! pure", "n: Int");
        assertSignature("def f(g: (Int) -> Int ! pure): Int = g(‸)", "g(a: Int): Int ! pure", "a: Int");
    }

    @Test
    void hints() {
        String hinted =
                "def f(): Int ! Search = do (a«: Int», _) = (1, 0.5); do def g(n: Int)«: Int»« ! Search.range» ="
                    + " Search.range(n, a); [Some(g(1))] match { case [Some(x«: Int»), ...r«: List[Option[Int]]»] => x"
                    + "  case [None] => 1  case _ => 0 }";
        Editor editor = new Editor(folder, hinted.replaceAll("«.*?»", ""));
        assertEquals(
                hinted,
                Edit.apply(
                        editor.text(),
                        editor.read(InlayHints::of).stream()
                                .map(hint -> Edit.insert(hint.offset(), "«" + hint.label() + "»"))
                                .toList()));
    }

    @Test
    void colours() {
        assertEquals(
                "D TYPE, low CASE, Up CASE, n METHOD, Int TYPE, E EFFECT, pure EFFECT, f FUNCTION, data VARIABLE, D"
                    + " TYPE, D TYPE, data VARIABLE, low CASE, low CASE, other VARIABLE, f FUNCTION, other VARIABLE",
                new Editor(
                                folder,
                                "data D { case low  case Up(n: Int) }  effect E = pure\n"
                                        + "def f(data: D): D = data match { case low => low  case other => f(other) }")
                        .read(SemanticColours::of).stream()
                                .map(name -> name.span().text() + " " + name.meaning())
                                .collect(Collectors.joining(", ")));
    }
}
