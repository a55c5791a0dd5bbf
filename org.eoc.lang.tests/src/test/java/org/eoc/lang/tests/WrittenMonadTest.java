package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.tests.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Monads that are written in EOC: how they are found, that they agree with the built-in ones, and that they can be
 * stopped.
 */
class WrittenMonadTest {
    private static final String IMPORTS = Stream.of("lists", "distributions", "exceptions")
            .map(name -> "import "
                    + StringLiterals.quote(
                            Project.EXAMPLES.resolve("monads/" + name + ".eoc").toString()) + "\n")
            .collect(Collectors.joining());
    private static final String ASK = "type Ask { mgc ask(): Int }\n";
    private static final String IDENTITY =
            "[A] = A with { def unit(a) = a  def bind(m, k) = k(m)  def observe(m) = [(\"\", Some(m))]  run Ask.ask()"
                    + " => ";

    @TempDir
    Path folder;

    private Cli run(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.eoc"), text);
        return Cli.run(Stream.concat(Stream.of("run", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    /** An expression of type {@code Int}, with a cell {@code c} in scope. */
    private static String expression(Random random, List<String> calls, int depth) {
        if (depth == 0) {
            return random.nextBoolean()
                    ? calls.get(random.nextInt(calls.size()))
                    : random.nextBoolean() ? "c.get()" : "1";
        }
        Object[] parts = Stream.generate(() -> "(" + expression(random, calls, depth - 1) + ")")
                .limit(3)
                .toArray();
        return List.of(
                        "%s + %s",
                        "if %s > 1 then %s else %s",
                        "do c.set(%s); %s",
                        "do Console.print(Text.of(%s)); %s",
                        "try %s with { stop Exception.throw() => %s }",
                        "6 / (%s - 1)")
                .get(random.nextInt(6))
                .formatted(parts);
    }

    static Stream<Arguments> pairs() {
        List<String> choices = List.of(
                "if Chooser.choose() then 1 else 2",
                "Search.range(0, 2)",
                "if Chooser.choose() then Search.reject() else 3");
        return IntStream.range(0, Integer.getInteger("eoc.seeds", 6))
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(seed, "Lists+exception", "list+exception", choices),
                        Arguments.of(
                                seed,
                                "Distributions+exception",
                                "distribution+exception",
                                List.of(choices.get(1), choices.get(2), "if flip(0.25) then 0 else 2")),
                        Arguments.of(
                                seed, "Exceptions", "exception", List.of("Exception.throw[Int]()", "2", "3", "0"))));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void thePapersMonadsAgreeWithTheBuiltInOnes(int seed, String written, String builtIn, List<String> calls)
            throws IOException {
        String body = "do c = State.new(0); " + expression(new Random(seed * 7919L), calls, 3);
        // An exception of the written monad is no task, so it has no output.
        String text = IMPORTS + "main = "
                + (written.equals("Exceptions") ? "try (" + body + ") with { continue Console.print(_) => () }" : body);
        List<String> wanted = run(text, "--monad", builtIn + "+state+output").lines();
        for (String engine : Runs.ENGINES) {
            Cli found = run(text, "--monad", written + "+state+output", "--engine", engine);
            assertEquals("", found.err(), text);
            assertEquals(
                    written.startsWith("Dist") ? summed(wanted) : wanted,
                    written.startsWith("Dist") ? summed(found.lines()) : found.lines(),
                    text);
        }
    }

    /** Tasks that differ in their cells may print alike. */
    private static Map<String, BigFraction> summed(List<String> lines) {
        return lines.stream()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(parts -> parts[1], parts -> BigFraction.parse(parts[0]), BigFraction::add));
    }

    @Test
    void autoTakesTheOnlyMonadThatFits() throws IOException {
        String one = ASK + "monad One" + IDENTITY + "1 }\n";
        assertEquals(
                List.of("2 (output \"a\")"),
                run(one + "main = do Console.print(\"a\"); Ask.ask() + 1").lines());
        Cli two = run(one + "monad Two" + IDENTITY + "2 }\nmain = Ask.ask()");
        assertEquals(
                "eoc: the effect `Ask.ask` is covered by `One` and `Two`; choose one with --monad",
                two.err().strip());
    }

    @Test
    void theFilesOwnMonadHidesAnImportedOne() throws IOException {
        Files.writeString(folder.resolve("b.eoc"), ASK + "monad M" + IDENTITY + "1 }");
        assertEquals(
                List.of("1"),
                run("import \"b.eoc\"\nmain = Ask.ask()", "--monad", "M").lines());
        assertEquals(
                List.of("2"),
                run("import \"b.eoc\"\nmonad M" + IDENTITY + "2 }\nmain = Ask.ask()", "--monad", "M")
                        .lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void aLimitIsFairToABranchBehindOneThatNeverEnds(String engine) throws IOException {
        String text = IMPORTS
                + "def up(n: Int): Int ! Chooser = if Chooser.choose() then spin() else if n == 30 then n else up(n +"
                + " 1)\n"
                + "def spin(): Int = spin()\n"
                + "main = up(0)";
        assertEquals(
                List.of("30", "(unfinished)"),
                run(text, "--monad", "Lists", "--limit", "1", "--engine", engine)
                        .lines());
    }

    @ParameterizedTest
    @CsvSource({"fast, unit", "fast, bind", "fast, observe", "reference, unit", "reference, bind", "reference, observe"
    })
    void aMonadThatLoopsIsOutOfTime(String engine, String member) throws IOException {
        String monad =
                ("monad M" + IDENTITY + "1 }\n").replaceFirst("(def " + member + "\\([^)]*\\) = )", "$1do spin(); ");
        Cli result =
                run(ASK + monad + "def spin(): Int = spin()\nmain = Ask.ask()", "--timeout", "0.3", "--engine", engine);
        assertEquals(List.of("(unfinished)"), result.lines());
        assertEquals(4, result.status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void theResultOfAnyCallComparesAsTasksDo(String engine) throws IOException {
        Cli result = run("""
            type Pick { mgc of[X](a: X, b: X): X }
            monad Sets[data A] = Set[A] with {
              def unit(a) = [a].toSet()
              def bind(m, k) = m.toList().flatMap(fun(a) => k(a).toList()).toSet()
              def observe(m) = m.toList().map(fun(a) => (Text.of(a), Some(a)))
              run Pick.of(a, b) => [a, b, a].toSet()
            }
            def adding(n: Int): (Int) -> Int ! pure = fun(x) => x + n
            main = Pick.of(adding(1), adding(2))(Pick.of(State.new(10), State.new(20)).get())
            """, "--engine", engine);
        assertEquals(
                List.of("<task>: 11", "<task>: 12", "<task>: 21", "<task>: 22"),
                result.lines().stream().sorted().toList());
    }

    @Test
    void aMonadThatCouldHandACellToAnotherTaskHasNoState() throws IOException {
        Cli result = run(
                "type Pass { mgc on(cell: Ref[Int]): Ref[Int] }\nmonad M"
                        + IDENTITY.replace("Ask.ask()", "Pass.on(cell)") + "cell }\nmain = Pass.on(State.new(1)).get()",
                "--monad",
                "M+state");
        assertTrue(result.err().contains("`M` cannot be combined with `state`"), result.err());
    }
}
