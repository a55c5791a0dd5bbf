package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.repl.ReplScope;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.WrittenMonads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Monads that are written in EOC, in the REPL and under {@code trace}. */
class WrittenMonadToolsTest {
    @TempDir
    private Path folder;

    private Cli trace(String monad, String main, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("main.eoc"), WrittenMonads.TEXT + "main = " + main);
        return Cli.withInput(
                "",
                Stream.concat(Stream.of("trace", file.toString(), "--monad", monad), Stream.of(options))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Priced | do Fare.pay(4); 1 | costs 4: 1",
                "Cheapest | " + WrittenMonads.TOLLS + " | least 3: 7",
                "Lawless | Chooser.choose() | lost",
                "Supply | [Fresh.next(), Fresh.next()] | used 2: [0, 1]",
                "First | if Chooser.choose() then Search.reject[Int]() else 2 | 2",
                "First | Search.reject[Int]() | nothing"
            })
    void aTraceIsVerifiedAndEndsAsARunDoes(String monad, String main, String outcome) throws IOException {
        Cli trace = trace(monad, main, "--verify");
        assertEquals("eoc: subject reduction holds at every step", trace.err().strip());
        assertEquals(
                List.of("outcomes", "  " + outcome),
                trace.lines().stream()
                        .dropWhile(line -> !"outcomes".equals(line))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "latex", "dot", "svg"})
    void everyFormatHasTheLabelsAndNoMadeUpType(String format) throws IOException {
        String text = String.join(
                "\n",
                trace("Priced", WrittenMonads.TOLLS, "--verify", "--format", format)
                        .lines());
        assertTrue(Pattern.compile("costs\\W+8").matcher(text).find(), text);
        assertFalse(Pattern.compile("Priced(Monad|Run)|_Task").matcher(text).find(), text);
    }

    @Test
    void aTraceOfAMonadThatLoopsEndsInTime() throws IOException {
        Cli trace = trace("Stuck", "Fresh.next()", "--timeout", "0.5");
        assertEquals(
                List.of(
                        "step 0",
                        "  ⟦Fresh.next()⟧",
                        "(stopped after no steps: out of time, or interrupted)",
                        "no outcome"),
                trace.lines());
        assertEquals(ExitStatus.EXHAUSTED, trace.status());
    }

    @Test
    void theReplDeclaresChoosesAndTracesOne() {
        Cli repl = Cli.withInput("""
            type Log { mgc note(text: String): Unit }
            monad Logged[A] = (String, A)
              with {
              def unit(a) = ("", a)
              def bind(m, k) = do (more, b) = k(m.second()); (m.first() + more, b)
              def observe(m) = [(m.first(), Some(m.second()))]
              run Log.note(text) => (text, ())
            }
            val monad = 1
            do Log.note("auto"); monad
            :monad Logged+exception
            do Log.note("a"); do Log.note("b"); Exception.throw[Int]()
            :trace Log.note("c")
            :monad Missing
            """, "repl");
        assertEquals(
                List.of(
                        "type Log",
                        "monad Logged",
                        "val monad: Int",
                        "auto: 1",
                        "monad Logged+exception",
                        "ab: (raised Exception)"),
                repl.lines().subList(0, 6));
        assertTrue(repl.lines().contains("  c: ⟦return Unit⟧"), repl.lines()::toString);
        assertTrue(repl.err().contains("`Missing`") && repl.err().contains("`Logged`"), repl.err());
    }

    @Test
    void theReplCompletesThoseThatItHasLoaded() throws Exception {
        ReplScope scope = new ReplScope(List.of());
        scope.load(Files.writeString(folder.resolve("monads.eoc"), WrittenMonads.TEXT));
        assertTrue(scope.monadNames().containsAll(List.of("list", "Priced", "Supply")), scope.monadNames()::toString);
        assertEquals(
                List.of("Priced"),
                scope.completions("").stream()
                        .filter(name -> name.startsWith("Priced"))
                        .toList());
    }
}
