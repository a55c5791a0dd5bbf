package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.Proposal;
import org.eoc.lang.ide.assist.Snippet;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Completion, always on text that does not parse yet. */
class CompletionTest {
    @TempDir
    private Path folder;

    private List<Proposal> proposals(String marked) {
        Editor editor = new Editor(folder, marked);
        return Completions.at(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                .proposals();
    }

    private List<String> texts(String marked) {
        return proposals(marked).stream()
                .map(proposal -> proposal.snippet().text())
                .toList();
    }

    @Test
    void methodsAfterADot() {
        assertEquals(List.of("first()", "second()", "show()"), texts("main = Pairs.of(1, 2).‸"));
        assertEquals(
                List.of("map(f)", "match(cases)", "max()", "maxBy(key)"),
                texts("main = [1].MA‸\nmain other = 1").stream().sorted().toList());
        assertEquals(
                List.of("min", "minus"),
                texts("main = 1.mi‸nus(2)").stream().sorted().toList());
        assertEquals(
                List.of("later(n)", "m()", "show()"),
                texts("type T {\n def m(): Bool = this.‸\n def later(n: Int): Bool = True }").stream()
                        .sorted()
                        .toList());
        assertEquals(List.of("length()"), texts("main = [\"a\"].map(fun(s) => s.len‸"));
    }

    @Test
    void whatHasTheExpectedTypeComesFirst() {
        assertEquals("second()", texts("main: String = Pairs.of(1, \"a\").‸").get(0));
        assertEquals(
                "text",
                texts("type T { def m(number: Int, text: String): String = ‸ }").get(0));
    }

    @Test
    void namesInScope() {
        assertEquals(List.of("total", "top"), texts("val top = 1\nmain = do total = 2; (do tomorrow = 3; 4) + to‸"));
        assertEquals(List.of("Int", "Input"), texts("type T { def m(index: Int): In‸ }"));
        assertEquals(List.of("Input"), texts("type T <: In‸"));
    }

    @Test
    void callEffectsAfterABang() {
        List<String> effects = texts("type T { def m[F <: () -> Int](f: F): Int ! ‸ = \"1\".toInt() }");
        assertEquals("Failure[Int].fail", effects.get(0));
        assertTrue(
                effects.containsAll(List.of("F.apply", "Chooser", "Search.reject", "pure", "any")), effects::toString);
        assertFalse(effects.contains("Int"));
        assertEquals(List.of("print"), texts("type T { def m(): Unit ! Console.‸ = Unit }"));
    }

    @Test
    void methodsToImplement() {
        assertEquals(
                "def cons(head, tail) = 0",
                texts("main = ListMatch[Int, Int] {\n def nil() = 0\n ‸\n}").get(0));
        assertEquals(List.of("if[X, Y <: ThenElse[X]](branches) = ???"), texts("type Maybe <: Bool { def i‸ }"));
    }

    @Test
    void clausesForWhatTheBodyRaises() {
        String attempt = "main = try Search.range(1, 2) / \"0\".toInt() with {\n stop Failure[Int].fail() => 0\n ";
        assertEquals(
                List.of(
                        "stop DivisionByZero.throw() => 0",
                        "continue Search.range(from, to) => 0",
                        "stop Search.range(from, to) => 0"),
                texts(attempt + "‸\n}").subList(0, 3));
        assertEquals("DivisionByZero.throw() => 0", texts(attempt + "stop ‸\n}").get(0));
        assertEquals(List.of("range(from, to) => ", "reject() => "), texts(attempt + "stop Search.‸\n}"));
    }

    @Test
    void templates() {
        assertEquals(List.of("alias Name = Object"), texts("main = 1\nal‸"));
        Snippet snippet = proposals("main = tr‸").stream()
                .filter(proposal -> proposal.label().equals("try"))
                .findFirst()
                .orElseThrow()
                .snippet()
                .placed("\r\n", "  ");
        assertEquals("try Unit with {\r\n    \r\n  }", snippet.text());
        assertEquals(List.of(new Snippet.Field(4, 8), new Snippet.Field(21, 21)), snippet.fields());
    }

    @Test
    void nothingInCommentsOrStrings() {
        assertEquals(List.of(), texts("main = \"Co‸\""));
        assertEquals(List.of(), texts("main = 1 // Co‸"));
    }

    @Test
    void proposalsCarryDocumentation() {
        assertEquals(
                "Writes the text.",
                proposals("main = Console.prin‸").get(0).documentation().get());
    }
}
