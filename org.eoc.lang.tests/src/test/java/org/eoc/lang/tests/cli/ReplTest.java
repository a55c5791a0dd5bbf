package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The REPL, from a pipe. */
class ReplTest {
    @Test
    void entriesSpanLinesAndAnErrorKeepsWhatWasDefined() {
        Cli repl = Cli.withInput("""
            val x = 20
            type A {
              def f(): Int = x +
                1
            }
            val x = nope
            :nope
            A.f() + x
            val x = "later"
            :type if Chooser.choose() then x else ""
            A.f()
            :quit
            1
            """, "repl");
        assertEquals(
                List.of("val x: Int", "type A", "41", "val x: String", "String ! Chooser.choose", "21"), repl.lines());
        assertTrue(repl.err().contains("error[unresolved-name]") && repl.err().contains("there is no command `:nope`"));
        assertEquals(0, repl.status());
    }

    @Test
    void aNameMayBeDefinedByItsEarlierMeaning() {
        Cli repl = Cli.withInput("""
            val n = 1
            val n = n + 1
            val n = [n, 5].map(fun(n) => n * 10)
            n
            val f = fun(x: Int) => x + 1
            val f = fun(x: Int) => f(f(x))
            f(0)
            alias A = Int
            alias A = List[A]
            val xs: A = n
            type T { def a(): Int = 1 }
            type T <: T { def same(): T = this  def b(): Int = this.a() + 1 }
            T.same().b()
            val fresh = fresh
            """, "repl");
        assertEquals(
                List.of("[20, 50]", "2", "val xs: List[Int]", "2"),
                repl.lines().stream()
                        .filter(line -> !line.matches("(val [nf]:|type ).*"))
                        .toList());
        assertEquals(
                1, repl.err().lines().filter(line -> line.contains("error[")).count(), repl.err());
        assertTrue(repl.err().contains("error[cyclic-definition]: `fresh`"), repl.err());
    }

    @Test
    void theMonadCanBeSetAndARunTracedOrGivenInput() {
        Cli repl = Cli.withInput(
                ":monad nope\n:monad distribution\nChooser.choose()\n:monad auto\n:trace 1\nInput.readLine()\nhi\n",
                "repl");
        assertEquals(
                List.of(
                        "monad distribution",
                        "1/2: False",
                        "1/2: True",
                        "monad auto",
                        "step 0",
                        "  ⟦return 1⟧",
                        "step 1",
                        "  1",
                        "      by ret",
                        "Some(\"hi\")"),
                repl.lines());
    }

    @Test
    void aLoadedFileHidesEarlierNamesAndBringsItsImports(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("lib.eoc"), "val base = 1");
        Path first = Files.writeString(folder.resolve("first.eoc"), "import \"lib.eoc\"  val n = base + 1");
        Path second = Files.writeString(folder.resolve("the second.eoc"), "val n = 7");
        assertEquals(
                List.of("3", "val n: Int", "8"),
                Cli.withInput("n + base\n:load " + second + "\nn + base\n", "repl", first.toString())
                        .lines());
    }
}
