package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.source.Limits;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Large programs check and run; those past a limit, and runs past their memory, get a message. */
class LimitsTest {
    private static final String DEPTH = Project.BENCHMARKS.resolve("depth.eoc").toString();

    @TempDir
    private Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "large", ".eoc"), text)
                .toString();
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> largeProgramsCheckAndRun() {
        return Stream.of(
                large(
                        "dos",
                        "5000",
                        "main = do x0 = 0; " + each(5_000, i -> "do x" + i + " = x" + (i - 1) + " + 1; ") + "x5000"),
                large(
                        "effectful dos",
                        "5000",
                        "main = do c = State.new(0); " + "do c.set(c.get() + 1); ".repeat(5_000) + "c.get()"),
                large(
                        "live variables",
                        "20100",
                        "main = " + each(200, i -> "do x" + i + " = Search.range(" + i + ", " + i + "); ") + "0"
                                + each(200, i -> " + x" + i)),
                large("chained calls", "5000", "main = 0" + ".plus(1)".repeat(5_000)),
                large("list", "20000", "main = [0" + ", 1".repeat(19_999) + "].size()"),
                large(
                        "funs",
                        "41",
                        "main = (" + each(40, i -> "fun(x" + i + ": Int) => ") + "x1 + x40)"
                                + each(40, i -> "(" + i + ")")),
                large(
                        "nested calls of funs",
                        "40",
                        "main = " + each(40, i -> "[1].fold(0, fun(a" + i + ", b) => 1 + ") + "0" + ")".repeat(40)),
                large(
                        "ifs",
                        "7",
                        "main = " + each(40, i -> "if " + i + " > 0 then (") + "7"
                                + ") else Exception.throw()".repeat(40)),
                large(
                        "diamonds",
                        "3",
                        "type D0 { abs m(): Int ! pure }\n"
                                + each(40, i -> "type L# <: D@  type R# <: D@  type D# <: L# & R#\n"
                                        .replace("#", "" + i)
                                        .replace("@", "" + (i - 1)))
                                + "main = do d: D0 = D40 { def m() = 3 }; d.m()"));
    }

    private DynamicTest large(String name, String result, String text) {
        return DynamicTest.dynamicTest(name, () -> {
            Programs.valid(text);
            for (String engine : List.of("fast", "reference")) {
                assertEquals(new Cli(0, result + "\n", ""), Cli.run("run", file(text), "--engine", engine));
            }
        });
    }

    /** Collecting all the cells at each step, or searching the list on the JVM's stack, would take many minutes. */
    @Test
    void manyCellsAndLongListsOutliveAChoice() throws IOException {
        String file = file("""
            type M {
              def deep(n: Int): Int ! Random | State =
                if n == 0 then (if Random.flip(1, 2) then 1 else 0) else do r = State.new(1); this.deep(n - 1) + r.get()
              def cells(n: Int, l: List[Ref[Int]]): List[Ref[Int]] ! State =
                if n == 0 then l else this.cells(n - 1, l.prepend(State.new(n)))
              def loop(n: Int): Int ! Random | State =
                if n == 0 then 0 else do r = State.new(0); do Random.flip(1, 2); do r.get(); this.loop(n - 1)
              def up(n: Int, l: List[Int]): List[Int] = if n == 0 then l else this.up(n - 1, l.prepend(n))
            }
            main deep = M.deep(50000)
            main table = do l = M.cells(20000, []); M.loop(20000) + l.size()
            main list = do r = State.new(0); do l = M.up(4000000, []); if Chooser.choose() then l.size() else r.get()
            """);
        assertEquals(
                List.of("1/2: 50000", "1/2: 50001"),
                Cli.run("run", file, "--main", "deep").lines());
        assertEquals(
                List.of("1: 20000"), Cli.run("run", file, "--main", "table").lines());
        assertEquals(
                List.of("4000000", "0"), Cli.run("run", file, "--main", "list").lines());
    }

    @Test
    void whatShowsALargeProgramAbridgesIt() throws IOException {
        String dos = file("main = " + each(2_000, i -> "do x" + i + " = " + i + "; ") + "x1");
        String boxes = file(
                "type Box[T] { def wrap(): Box[Box[T]] = Box[Box[T]] }  main = Box[Int]" + ".wrap()".repeat(2_000));
        String list = file("main = [0" + ", 1".repeat(19_999) + "]");
        for (Cli shown : List.of(Cli.run("trace", dos), Cli.run("derive", boxes), Cli.run("derive", list))) {
            assertEquals(0, shown.status(), shown.err());
            assertTrue(shown.lines().stream().allMatch(line -> line.length() < 2_000));
        }
    }

    private static String doubling(String name, String first, String twice) {
        return "do " + name + "0 = " + first + "; "
                + each(40, i -> "do " + name + i + " = " + twice.replace("@", name + (i - 1)) + "; ");
    }

    /** Written out, these types have a million million parts. */
    @TestFactory
    Stream<DynamicTest> typesThatDoubleAtEachLineCheckAndRun() {
        String pair = "Pairs.of(@, @)";
        String object = "{ def a[Y](y: Y) = @  def b() = @ }";
        return Stream.of(
                large(
                        "two equal ones",
                        "2",
                        "main = " + doubling("x", "1", pair) + doubling("y", "1", pair) + "[x40, y40].size()"),
                large(
                        "structural",
                        "2",
                        "main = " + doubling("x", "1", object) + doubling("y", "1", object) + "[x40, y40].size()"),
                large(
                        "generic",
                        "2",
                        "main = do o = { def get[Y](y: Y) = " + doubling("x", "y", pair)
                                + "x40 }; [o.get(1), o.get(2)].size()"),
                large(
                        "generic methods",
                        "1",
                        "alias A0[X] = X\n"
                                + each(
                                        40,
                                        i -> "alias A" + i
                                                + "[X] = { abs a[Y](): @  abs b[Y](): @ }\n"
                                                        .replace("@", "A" + (i - 1) + "[X]"))
                                + "type T { def same(a: A40[Int]): A40[Int] = a }  main = 1"),
                large(
                        "aliases",
                        "2",
                        "alias A0[X] = X\n"
                                + each(40, i -> "alias A# [X] = Pair[A@[X], A@[X]]\n"
                                        .replace("# ", "" + i)
                                        .replace("@", "" + (i - 1)))
                                + "type T { def infer[X](a: A40[X]): Int = 1 }\n"
                                + "main = try T.infer(Failure[A40[Int]].fail())"
                                + " with { stop Failure[A40[Int]].fail() => 2 }"));
    }

    @Test
    void aTypeThatMessagesAbridgeIsWholeInOutputThatProgramsRead() throws IOException {
        String file =
                file("alias A0 = Int\n" + each(8, i -> "alias A" + i + " = Pair[A" + (i - 1) + ", A" + (i - 1) + "]\n")
                        + "main = Failure[A8].fail()");
        for (Cli shown : List.of(
                Cli.run("type", file),
                Cli.run("type", file, "--json"),
                Cli.withInput(":type Failure[A8].fail()\n", "repl", file))) {
            assertTrue(shown.out().contains("Pair[Int, Int]") && !shown.out().contains("…"), shown::toString);
        }
        assertFalse(Cli.run("trace", file, "--verify", "--json")
                .out()
                .matches("(?s).*\"(type|effect|raised)\":\"[^\"]*….*"));
    }

    @Test
    void suchATypeIsAbridgedOrRefusedWhereverItIsShown() throws IOException {
        String pairs = "main = " + doubling("x", "1", "Pairs.of(@, @)");
        Cli wrong = Cli.run("check", file(pairs + "x40 + 1"));
        assertEquals(1, wrong.status());
        assertTrue(wrong.err().contains("(…, …))))` has no method `plus`"), wrong.err());
        String right = file(pairs + "x40");
        for (Cli shown : List.of(
                Cli.run("type", right), Cli.run("derive", right), Cli.run("derive", right, "--format", "latex"))) {
            assertEquals(0, shown.status(), shown.err());
            assertTrue(shown.lines().stream().allMatch(line -> line.length() < 50_000));
        }
        Cli core = Cli.run("core", right);
        assertEquals(4, core.status());
        assertTrue(core.err().contains(":1:1: error[limit-exceeded]: a type in here has more than"), core.err());
    }

    @Test
    void pastALimitTheAnswerIsLimitExceededInASmallHeap() throws Exception {
        Cli check = RealProcess.run(
                folder,
                List.of("-Xmx512m"),
                "check",
                file("main = " + "(".repeat(2_000_000)),
                file("main = 1" + " + 1".repeat(Limits.TOKENS)),
                file("//" + "x".repeat(Limits.FILE_BYTES)),
                file("main = " + "!".repeat(900_000) + "True"));
        assertEquals(1, check.status());
        assertEquals(
                4,
                check.err()
                        .lines()
                        .filter(line -> line.contains("error[limit-exceeded]"))
                        .count(),
                check.err());
    }

    @Test
    void tailCallsTakeNoMemory() throws Exception {
        Cli run = RealProcess.run(folder, List.of("-Xmx64m"), "run", DEPTH, "-e", "Bench.even(30000001)");
        assertEquals(new Cli(0, "False\n", ""), run);
    }

    /** Cells that no second branch has seen, cells that it has, and the reference engine's. */
    @Test
    void cellsThatNothingReachesTakeNoMemory() throws Exception {
        String file = file("""
            type Loop {
              def own(n: Int, sum: Int): Int ! State = if n == 0 then sum else this.own(n - 1, sum + State.new(1).get())
              def shared(n: Int, last: Ref[Ref[Int]]): Int ! State =
                if n == 0 then last.get().get()
                else do last.set(State.new(last.get().get() + 1)); this.shared(n - 1, last)
              def heavy(n: Int, text: String): Int ! State =
                if n == 0 then 0 else do State.new(text + "!"); this.heavy(n - 1, text)
            }
            main = do last = State.new(State.new(0));
              Search.range(0, 1) + Loop.own(5000000, 0) + Loop.shared(1500000, last)
            main heavy = Loop.heavy(100000, "%s")
            """.formatted("x".repeat(1_000)));
        List<String> small = List.of("-Xmx64m");
        assertEquals(new Cli(0, "6500000\n6500001\n", ""), RealProcess.run(folder, small, "run", file));
        assertEquals(
                new Cli(0, "1/2: 6500000\n1/2: 6500001\n", ""),
                RealProcess.run(folder, small, "run", file, "--monad", "distribution+state"));
        assertEquals(
                new Cli(0, "0\n", ""),
                RealProcess.run(folder, small, "run", file, "--main", "heavy", "--engine", "reference"));
    }

    @Test
    void depthIsLimitedByMemoryAlone() {
        Cli run = Cli.run("run", DEPTH, "-e", "[Bench.sum(5000000), Bench.handlers(100000)]");
        assertEquals(new Cli(0, "[12500002500000, 100000]\n", ""), run);
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws Exception {
        Cli run = RealProcess.run(
                folder, List.of("-Xmx96m"), "run", file("type A { def f(): Int = 1 + this.f() }  main = A.f()"));
        assertEquals(4, run.status());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().startsWith("eoc: out of memory"));
    }

    /** With 2^60 paths, only merging lets these end. */
    @Test
    void equalBranchesMergeWithAnAccumulatorAndWithPlainRecursion() throws IOException {
        String file = file("""
            type Walk {
              def move(): Int ! Chooser = if Chooser.choose() then 1 else -1
              def plain(n: Int): Int ! Chooser = if n == 0 then 0 else this.move() + this.plain(n - 1)
              def after(n: Int): Int ! Chooser = if n == 0 then 0 else this.after(n - 1) + this.move()
              def carried(n: Int, at: Int): Int ! Chooser = if n == 0 then at else this.carried(n - 1, at + this.move())
              def hidden(n: Int, wet: Bool): Bool ! Random | Search =
                if n == 0 then wet
                else do now = if wet then Random.flip(7, 10) else Random.flip(3, 10);
                  if (if now then Random.flip(9, 10) else Random.flip(2, 10))
                  then this.hidden(n - 1, now) else Search.reject()
            }
            """);
        for (String walk : List.of("plain(60)", "after(60)", "carried(60, 0)")) {
            List<String> lines = Cli.run("run", file, "--monad", "distribution", "-e", "Walk." + walk)
                    .lines();
            assertEquals(List.of(61, "1/" + (1L << 60) + ": -60"), List.of(lines.size(), lines.get(0)));
        }
        assertEquals(
                2,
                Cli.run("run", file, "--normalize", "-e", "Walk.hidden(60, True)")
                        .lines()
                        .size());
    }
}
