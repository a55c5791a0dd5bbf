package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.program.Loader;
import org.eoc.lang.syntax.EocResource;
import org.junit.jupiter.api.Test;

/** The layout and the keywords of functions, data, matches, extensions and tests. */
class DataLayoutTest {
    private static String format(String text) {
        EocResource file = EocIdeSetup.ideInjector().getInstance(Loader.class).parseText("<test>", text);
        return Edit.apply(
                text, EocIdeSetup.ideInjector().getInstance(Formatting.class).edits(file));
    }

    @Test
    void everyConstructIsLaidOut() {
        String formatted = """
            data Tree[data T] <: A {
              case Leaf
              case Node(left: Tree[T], value: T)
              def size(): Int = this match { case Leaf => 0  case Node(l, _) => l.size() + 1 }
            }
            effect Parsing[T] = Reader | Failure[T]
            extend[T] List[T] {
              def second[effect E](s: Stream[_, ! E]): (T, Int) = ???
            }
            def f((a, b): (Int, Int), data: Int): Int =
              do def g(n: Int): Int =
                n * 0.25;
              do (x, y) = (a, ());
              if data(x) then test(y) else
                (x, [y]) match {
                  case (-1, []) if (a) => "a"
                  case (_, [first, ...rest]) =>
                    do z = if first then y;
                    z match {
                      case "a" => match.case(1)
                    }
                }
            test "it works" = f((1, 2), 3) == 1
            """;
        assertEquals(formatted, format(formatted.replaceAll("(?m)^ +", "").replaceAll(" ?(=>|==|[,=|*{}]) ?", "$1")));
        assertEquals(formatted, format(formatted.replaceAll("\\.\\.\\.|[-(\\[\\]),]", " $0 ")));
    }

    private static String keywords(String text) {
        return Lexeme.scan(text).stream()
                .map(word ->
                        word.category() == Lexeme.Category.KEYWORD ? word.text().toUpperCase(Locale.ROOT) : word.text())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aSoftKeywordIsOneOnlyWhereNoNameCanStand() {
        for (String marked : List.of(
                "DATA data [ DATA data , EFFECT effect ] { CASE case CASE test ( match : Int ) }",
                "VAL data = data DATA D EFFECT effect = PURE EXTEND extend { } TEST \"t\" = test",
                "MAIN test = [ data MATCH { CASE case IF match => case ( 1 ) CASE _ => effect . match ( test ) } ,"
                        + " data ]",
                "CASE ( a , b ) => 0.5 MATCH {",
                "data . size ( )",
                "data MATCH {",
                "TEST \"t\"",
                "test ( 1 )")) {
            String text = Pattern.compile("[A-Z]{2,}").matcher(marked).replaceAll(word -> word.group()
                    .toLowerCase(Locale.ROOT));
            assertEquals(marked, keywords(text));
        }
    }

    @Test
    void aCaseGoesBackToItsBracesAtItsArrow() {
        String above = "  x match {\n    case 1 =>\n      a\n";
        assertEquals(
                Optional.of(new Edit(above.length(), above.length() + 6, "    ")),
                Typing.reindent(above + "      case 2 =>", above.length() + 15));
        assertEquals(Optional.empty(), Typing.reindent(above + "      fun(y) =>", above.length() + 15));
        assertEquals("\n      ", Typing.newLine("    case 1 =>", "", "\n").text());
    }
}
