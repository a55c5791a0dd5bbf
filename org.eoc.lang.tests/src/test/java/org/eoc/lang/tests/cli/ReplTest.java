package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eoc.lang.cli.output.Streams;
import org.eoc.lang.cli.repl.Repl;
import org.eoc.lang.cli.repl.ReplScope;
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

    @Test
    void functionsDataEffectsAndExtensionsAreAnnouncedAndCanBeRedefined() {
        Cli repl = Cli.withInput("""
            data Tree[T] {
            case Leaf
            case Node(left: Tree[T], value: T, right: Tree[T])
            }
            def f(n: Int): Int = n + 1
            def g(n: Int): Int = f(n)
            def f(n: Int): Int =
            n + 2
            (f(1), g(1))
            effect Parsing[T] = Console | Failure[T]
            extend[T] Tree[T] { def top[effect E](or: () -> T ! E): T ! E =
            this match { case Node(_, v, _) => v  case _ => or() } }
            val tree = Node(Leaf, 7, Leaf)
            data Tree { case Leaf }
            tree.top(fun() => 0)
            :type Leaf
            extend Int { def half(): Int = 0 }
            extend Int { def half(): Int = this / 2 }
            8.half()
            :trace Some(1)
            """, "repl");
        assertEquals("", repl.err());
        assertEquals(
                List.of(
                        "data Tree[T]",
                        "def f(n: Int): Int ! pure",
                        "def g(n: Int): Int ! pure",
                        "def f(n: Int): Int ! pure",
                        "(3, 2)",
                        "effect Parsing[T]",
                        "extend[T] Tree[T] { def top[effect E](or: () -> T ! E): T ! E }",
                        "val tree: Node[Int]",
                        "data Tree",
                        "7",
                        "Leaf ! pure",
                        "extend Int { def half(): Int ! pure }",
                        "extend Int { def half(): Int ! pure }",
                        "4",
                        "step 0",
                        "  ⟦return Some(1)⟧",
                        "step 1",
                        "  Some(1)",
                        "      by ret"),
                repl.lines());
    }

    @Test
    void aSoftKeywordAloneIsAName() {
        Cli repl = Cli.withInput("""
            val data = 3  val test = 1  val effect = 2
            data
            test + effect
            data match {
            case 3 => "three"
            case _ => "other"
            }
            """, "repl");
        assertEquals(List.of("3", "3", "\"three\""), repl.lines().subList(3, 6));
    }

    @Test
    void aTestRunsAtOnceAndAHoleSaysWhatItNeeds() {
        Cli repl = Cli.withInput(
                "def f(): Int = 2\ntest \"two\" = f() == 2\ntest \"three\" = f() == 3\n1 + ???\n", "repl");
        assertEquals(List.of("def f(): Int ! pure", "ok two", "FAIL three"), repl.lines());
        assertTrue(
                repl.err().contains("`f() == 3` is False")
                        && repl.err().contains("error[unfilled-hole]")
                        && repl.err().contains("`Int`"),
                repl.err());
        assertEquals(0, repl.status());
    }

    @Test
    void completionHasFunctionsCasesAndExtensionsAndNothingMadeUp() {
        ReplScope scope = new ReplScope(List.of());
        Writer ignored = new StringWriter();
        Repl repl = new Repl(
                new Streams(
                        new BufferedReader(Reader.nullReader()),
                        new PrintWriter(ignored),
                        new PrintWriter(ignored),
                        () -> false,
                        action -> {}),
                scope);
        assertTrue(repl.isIncomplete("data Shape {\n") && repl.isIncomplete("1 match {\n  case 1 => 2\n"));
        repl.accept(
                "data Shape { case Dot  case Box(w: Int) }  def area(): Int = 0  extend Shape { def grown(): Shape ="
                        + " this }");
        Collection<String> names = scope.completions("");
        assertTrue(names.containsAll(List.of("Shape", "Dot", "Box", "area", "emptyMap")), names::toString);
        assertEquals(
                List.of(),
                names.stream()
                        .filter(name -> name.startsWith("_") || name.equals("ShapeMatch") || name.equals("grown"))
                        .toList());
        assertEquals(Set.of("w", "grown", "show"), Set.copyOf(scope.completions("Box(1)")));
        assertTrue(scope.completions("[1]").containsAll(List.of("map", "take", "sum", "sorted")));
        assertEquals(
                List.of(),
                scope.completions("[fun() => 1]").stream()
                        .filter(List.of("sum", "sorted")::contains)
                        .toList());
        assertEquals(
                List.of(),
                scope.completions("emptySet[Int]()").stream()
                        .filter(name -> name.startsWith("_"))
                        .toList());
    }
}
