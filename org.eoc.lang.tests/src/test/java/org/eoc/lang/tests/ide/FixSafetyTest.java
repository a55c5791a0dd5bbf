package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stands between the tokens, every fix keeps each comment, and gives the same code. */
class FixSafetyTest {
    private static final String PROGRAM = """
        import "unused.eoc"
        type T {
          def wide(): Bool ! Chooser | Search | Console = Chooser.choose()
          def curried(): () -> Int = do Chooser.choose(); fun() => 1
          def parse(): Int ! pure | pure = if True then "1".toInt() else (1 + 2) / (0)
          def more(): Bool ! Console = try (Chooser.choose()) with { return x => x }
        }
        type Half <: NatMatch[Int] { def zero() = 0 }
        val bare = (NatMatch[Bool])
        val empty = NatMatch[Bool] { }
        val idle = try 1 with { stop Exception.throw() => [1].size() }
        val far = Far
        main = [1].map(fun(x) => Cosnole.print("// /*"))
        """;

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> withEachKindOfGap() throws IOException {
        new Editor(folder, "").withFile("unused.eoc", "type Unused").withFile("far.eoc", "type Far");
        List<String> plain = outcomes(PROGRAM);
        assertEquals(
                Set.of("Add", "Change", "Declare", "Implement", "Import", "Narrow", "Remove", "Surround", "Write"),
                new TreeSet<>(
                        plain.stream().map(outcome -> outcome.split(" ")[0]).toList()));
        return DynamicTest.stream(
                Stream.of("", "/* # */", "/* #\n */", "// # \r\n", "\r/** # */\r\r"),
                gap -> "`" + gap + "`",
                gap -> assertEquals(plain, outcomes(spreadWith(gap))));
    }

    /** Each comment has a number of its own in place of {@code #}. */
    private static String spreadWith(String gap) {
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (Lexeme token : Lexeme.scan(PROGRAM)) {
            boolean fuses = gap.isEmpty() ? Identifiers.isWord(previous + token.text()) : previous.equals("/");
            text.append(fuses ? " " : "")
                    .append(gap.replace("#", "" + token.start()))
                    .append(token.text());
            previous = token.text();
        }
        return text.toString();
    }

    /** The title of each fix that is offered anywhere, with the code that it gives. */
    private List<String> outcomes(String text) {
        Editor editor = new Editor(folder, text);
        List<Fix> fixes = editor.read(analysis -> Stream.concat(
                        analysis.issues().stream().flatMap(found -> QuickFixes.of(analysis, found).stream()),
                        analysis.lexemes().stream()
                                .filter(token -> Set.of("def", "fun", "type").contains(token.text()))
                                .flatMap(token -> QuickFixes.at(analysis, token.start(), token.start()).stream())
                                .filter(fix -> fix.mends().isEmpty()))
                .toList());
        return fixes.stream()
                .map(fix -> {
                    String fixed = Edit.apply(text, fix.edits());
                    assertEquals(tokens(text, true), tokens(fixed, true), fix::title);
                    assertFalse(editor.type(fixed).errors().contains("syntax"), fixed);
                    assertTrue(Lines.delimiterOf(text).equals("\n") || !fixed.matches("(?s).*[^\r]\n.*"), fixed);
                    return fix.title() + ": " + String.join(" ", tokens(fixed, false));
                })
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> tokens(String text, boolean comments) {
        return Lexeme.scan(text).stream()
                .filter(lexeme -> lexeme.isComment() == comments)
                // A removed import's doc comment becomes a plain one.
                .map(lexeme -> lexeme.text().replaceFirst("^/\\*\\*", "/*"))
                .toList();
    }
}
