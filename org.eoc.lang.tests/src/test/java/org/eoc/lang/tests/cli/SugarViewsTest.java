package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.api.EocException;
import org.eoc.api.EocProgram;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions, data and the library in {@code trace}, {@code derive}, {@code core} and the Java API. */
class SugarViewsTest {
    private static final Pattern MADE_UP =
            Pattern.compile("\\bt\\d+\\b|\\b__\\w|\\b_[A-Z]|\\.apply\\b|\\{apply}|ShapeMatch|ThenElse");
    private static final String PROGRAM = """
        data Shape {
          case Dot
          case Box(w: Int, h: Int)
          def flat(): Bool = this == Dot
        }
        type Ask { mgc ask(): Int }
        data Job[effect E](run: () -> Int ! E)
        def area(s: Shape): Int = s match { case Dot => 0  case Box(w, h) => w * h }
        def answering[R, effect E](body: () -> R ! Ask | E): R ! E = try body() with { continue Ask.ask() => 41 }
        extend[T] List[T] { def second(): Option[T] = this.drop(1).first() }
        main area = 1 + area(Box(2, 3))
        main asks = answering(fun() => Ask.ask() + 1)
        main values = do (a, b) = (area(Dot), 0.25); ([Dot].second(), b, [(a, "a")].toMap())
        main shows = if Chooser.choose() then "" + Box(1, 2) else "" + [Dot].map(Some).toSet()
        main job = Job(fun() => do Console.print("x"); 1)
        test "a \\"box\\"" = area(Box(2, 3)) == 6
        test "wrong" = area(Dot) == 1
        """;

    @TempDir
    private Path folder;

    private String file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("main.eoc"), PROGRAM).toString();
    }

    private List<String> terms(String main) {
        return Cli.run("trace", file, "--main", main).lines().stream()
                .filter(line -> line.contains("⟦"))
                .map(String::strip)
                .toList();
    }

    @Test
    void aTraceShowsFunctionsCasesAndMatches() {
        assertEquals(
                List.of(
                        "1 + ⟦area(Box(2, 3))⟧",
                        "1 + (⟦Box(2, 3) match { case Dot => 0  case Box(w, h) => w * h }⟧)",
                        "1 + (do w = ⟦Box(2, 3).w()⟧; do h = Box(2, 3).h(); Box(w, h) match { case Box(w, h) => w * h"
                                + " })",
                        "1 + (⟦do w = return 2; do h = Box(2, 3).h(); Box(w, h) match { case Box(w, h) => w * h }⟧)",
                        "1 + (do h = ⟦Box(2, 3).h()⟧; Box(2, h) match { case Box(w, h) => w * h })",
                        "1 + (⟦do h = return 3; Box(2, h) match { case Box(w, h) => w * h }⟧)",
                        "1 + (⟦Box(2, 3) match { case Box(w, h) => w * h }⟧)",
                        "1 + ⟦2 * 3⟧",
                        "⟦1 + (return 6)⟧",
                        "⟦1 + 6⟧",
                        "⟦return 7⟧"),
                terms("area"));
    }

    @Test
    void aResultThatAHandlerWaitsForGoesByItsExpression() {
        assertEquals(
                "try ⟦Ask.ask()⟧ with { continue Ask.ask() => 41  return `Ask.ask()` => try `Ask.ask()` + 1 with {"
                        + " continue Ask.ask() => 41 } }",
                terms("asks").get(3));
    }

    @Test
    void tuplesFractionsMapsExtensionsAndEffectsShowAsWritten() {
        List<String> terms = terms("values");
        assertEquals("do (a, b) = (⟦area(Dot)⟧, 1/4); ([Dot].second(), b, [(a, \"a\")].toMap())", terms.get(0));
        assertEquals("⟦return (None, 1/4, Map((0, \"a\")))⟧", terms.get(terms.size() - 1));
        assertEquals(
                "      : Job[! Console.print] ! pure",
                Cli.run("trace", file, "--main", "job", "--verify").lines().get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "latex", "dot", "svg"})
    void noFormatShowsAMadeUpName(String format) {
        for (String main : List.of("area", "asks", "values", "shows")) {
            Cli trace = Cli.run("trace", file, "--main", main, "--format", format, "--verify", "--steps", "1000");
            assertEquals("eoc: subject reduction holds at every step\n", trace.err());
            String text = trace.out().replace("\\symbol{95}{}", "_").replace("\\symbol{46}{}", ".");
            assertEquals(
                    List.of(),
                    text.lines().filter(MADE_UP.asPredicate()).limit(1).toList());
        }
    }

    @Test
    void aProgramOfVersionOneStillShowsItsCore() throws IOException {
        String old =
                Files.writeString(folder.resolve("old.eoc"), "main = 1 + 2 * 3").toString();
        assertEquals(
                "  do t1 = ⟦2.times(3)⟧; 1.plus(t1)",
                Cli.run("trace", old).lines().get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "area; (t-meth) ⊢ def apply : (s: Shape): Int ! pure",
                "Shape.flat; def flat : (): Bool ! pure",
                "Box.match; ! M.box",
                "List.second; def apply : [T](this: List[T]): Option[T] ! pure",
                "Int.pow; def apply : (this: Int, exponent: Int): Int ! pure",
                "Map.size; def size : (): Int ! pure",
                "observe; def apply : (condition: Bool): Unit",
                "answering; [R, E <: () -> Unit ! any](body: () -> R ! Ask.ask | E.apply): R ! E.apply"
            })
    void aFunctionOrAnyMethodHasADerivationInTheCore(String name, String judgment) {
        Cli derive = Cli.run("derive", file, "--method", name);
        assertTrue(
                derive.out().lines().findFirst().orElse("").contains(judgment),
                () -> derive.out().lines().findFirst() + derive.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "second | there is no function `second` at the top of a file; a method goes with its type, as in"
                        + " `List.second`",
                "Shape | there is no function `Shape` at the top of a file; a method goes with its type, as in"
                        + " `Bool.not`",
                "area.apply | there is no type `area`",
                "Shape.round | `Shape` gives no body to a method `round`; it defines `flat`",
                "Box.w | `Box` gives no body to a method `w`"
            })
    void whatHasNoDerivationIsAWrongCall(String name, String message) {
        assertEquals(new Cli(2, "", "eoc: " + message + "\n"), Cli.run("derive", file, "--method", name));
    }

    @Test
    void theCoreKeepsTheTests() throws IOException {
        String core = Files.writeString(
                        folder.resolve("core.eoc"), Cli.run("core", file).out())
                .toString();
        assertEquals(
                List.of("ok a \"box\"", "FAIL wrong", "1 passed, 1 failed"),
                Cli.run("test", core).lines());
    }

    @Test
    void javaCanTypeRunAndTestAProgram() throws EocException {
        EocProgram program = EocProgram.parse(PROGRAM);
        assertEquals("Job[! Console.print] ! pure", program.typeOf("job"));
        assertEquals(
                List.of("(None, 1/4, Map((0, \"a\")))"),
                program.run("values", "auto", Map.of()).outcomes());
        List<EocProgram.Verdict> verdicts = program.test(Map.of());
        assertEquals(
                List.of("a \"box\" true", "wrong false"),
                Lists.transform(verdicts, verdict -> verdict.name() + " " + verdict.passed()));
        assertEquals("it is False", verdicts.get(1).failure().get(0));
        assertThrows(
                EocException.class, () -> EocProgram.parse("test \"a\" = ???").test(Map.of()));
    }

    @Test
    void theRedexShowsEvenAmongTheItemsThatAreLeftOut() {
        String items = IntStream.rangeClosed(1, 400).mapToObj(n -> n + " + 0").collect(Collectors.joining(", "));
        List<String> lines = Cli.run("trace", file, "-e", "[" + items + "].second()", "--steps", "40")
                .lines();
        assertEquals("  … ⟦1 + 0⟧ …", lines.get(1));
        assertEquals(
                41,
                lines.stream()
                        .filter(line -> line.contains("⟦") && line.length() < 200)
                        .count());
    }
}
