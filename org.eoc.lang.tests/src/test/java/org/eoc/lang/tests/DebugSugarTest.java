package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.debug.Goal;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.debug.Session;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.debug.Watches;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.Test;

/** What the debugger stops at and shows in functions, matches and data. */
class DebugSugarTest {
    private static final String TREES = """
        data Tree {
          case Leaf
          case Node(left: Tree, value: Int, right: Tree)
        }
        def sum(tree: Tree): Int = tree match {
          case Leaf => 0
          case Node(Leaf, only, Leaf) if only > 5 =>
            only * 2
          case Node(l, v, r) => sum(l) + v + sum(r)
        }
        main = 1 + sum(Node(Leaf, 3, Node(Leaf, 7, Leaf)))
        """;

    private CheckedProgram program;
    private StopPoints points;
    private Session session;
    private Cursor cursor;

    /** Runs to the first breakpoint on those lines. */
    private void debug(String text, int... lines) throws UsageException {
        program = Programs.valid(text);
        points = new StopPoints(program);
        Path file = Path.of(program.root().resource().source().name());
        RunPlan plan = RunPlan.of(program, program.main(""), "auto", List.of(), Map.of(), Span::toString);
        session = new Session(plan.request(0, new Collected(plan.stack())), () -> {}, suspended -> {});
        session.setBreakpoints(
                Arrays.stream(lines)
                        .mapToObj(line -> points.at(file, line).orElseThrow())
                        .collect(Collectors.toSet()),
                false);
        cursor = session.cursors().get(0);
        session.begin();
        settle();
    }

    private void settle() {
        while (session.isBusy()) {
            session.work();
        }
    }

    private void go(Goal goal) {
        session.start(cursor, goal);
        settle();
    }

    private List<Enclosure> frames() {
        return Enclosure.of(cursor.node(), points.captures());
    }

    private String marked() {
        return frames().get(0).span().text().lines().findFirst().orElseThrow();
    }

    private String variables(int frame) {
        return String.join(", ", rows(frames().get(frame).variables()));
    }

    private static List<String> rows(List<Inspection> shown) {
        return Lists.transform(shown, row -> row.name() + " = " + row.text());
    }

    /** What is read at each stop, until the run ends. */
    private List<String> stops(Supplier<Goal> goal, Supplier<String> read) {
        List<String> found = new ArrayList<>();
        while (!cursor.isDone() && cursor.node().running().isPresent()) {
            found.add(read.get());
            go(goal.get());
        }
        return found;
    }

    private Goal over() {
        return Goal.over(cursor.node().running().orElseThrow());
    }

    @Test
    void aBreakpointInAnArmShowsItsVariablesAndEachCallersOwn() throws UsageException {
        debug(TREES, 8);
        assertEquals(
                List.of("sum: 7 * 2", "sum: sum(Node(Leaf, 7, Leaf))", "main: sum(Node(Leaf, 3, Node(Leaf, 7, Leaf)))"),
                Lists.transform(frames(), Enclosure::label));
        assertEquals("tree = Node(Leaf, 7, Leaf), only = 7", variables(0));
        assertEquals(
                "tree = Node(Leaf, 3, Node(Leaf, 7, Leaf)), l = Leaf, v = 3, r = Node(Leaf, 7, Leaf)", variables(1));
        assertEquals("", variables(2));
        assertEquals(
                List.of("left = Leaf", "value = 7", "right = Leaf"),
                rows(frames().get(0).variables().get(0).parts().get()));
    }

    @Test
    void aBreakpointStopsOnceForEachTimeThatItsArmOrGuardIsReached() throws UsageException {
        debug(TREES, 5, 6, 7, 9);
        assertEquals(
                List.of("tree match {", "sum(l)", "tree match {", "0", "tree match {", "only > 5"),
                stops(() -> Goal.RESUME, this::marked));
    }

    @Test
    void stepOverGoesFromAMatchToItsGuardAndItsArm() throws UsageException {
        debug(TREES, 7);
        assertEquals(
                List.of("only > 5", "only * 2", "sum(l) + v + sum(r)", "1 + sum(Node(Leaf, 3, Node(Leaf, 7, Leaf)))"),
                stops(this::over, this::marked));
        debug(TREES, 5);
        go(over());
        assertEquals("sum(l)", marked());
    }

    @Test
    void stepIntoNeverMarksTheDataDeclarationAndStepReturnLeavesTheFunction() throws UsageException {
        debug(TREES, 11);
        assertEquals(
                List.of(5, 6, 7, 8, 9, 11),
                stops(() -> Goal.INTO, () -> "" + frames().get(0).span().line()).stream()
                        .map(Integer::valueOf)
                        .distinct()
                        .sorted()
                        .toList());
        debug(TREES, 8);
        go(Goal.out(cursor.node()));
        assertEquals("sum: 3 + 14", frames().get(0).label());
    }

    @Test
    void literalsAndComparisonsAreOneStopEach() throws UsageException {
        debug("""
            def name(n: Int): String = n match {
              case 1 => "one"
              case 2 => "two"
              case _ => "many " + n
            }
            main =
              do same = Some(1) != Some(2);
              name(3)
            """, 1, 7);
        assertEquals(
                List.of("Some(1) != Some(2)", "name(3)", "n match {", "\"many \" + n"),
                stops(this::over, this::marked));
    }

    @Test
    void localFunctionsExtensionsAndTuplesGoByTheirNames() throws UsageException {
        debug("""
            extend[T] List[T] {
              def second(): Option[T] =
                this.drop(1).first()
            }
            main =
              do (a, (b, c)) = (1, (0.25, [("k", 2)].toMap()));
              do def twice(x: Int): Int =
                x * 2;
              [a, twice(3)].second()
            """, 3, 8);
        assertEquals("twice: 3 * 2", frames().get(0).label());
        assertEquals("x = 3", variables(0));
        assertEquals("a = 1, b = 1/4, c = Map((\"k\", 2)), twice = twice", variables(1));
        List<Inspection> outer = frames().get(1).variables();
        assertEquals(List.of("\"k\" = 2"), rows(outer.get(2).parts().get()));
        assertEquals("fun(x) => x * 2", outer.get(3).detail().get());
        go(Goal.RESUME);
        assertEquals("second: [1, 6].drop(1)", frames().get(0).label());
        assertEquals("this = [1, 6]", variables(0));
        assertEquals(
                List.of("receiver = [1, 6]", "type argument 1 = Int", "argument 1 = 1", "state = no cells, no output"),
                rows(Inspection.ofRedex(cursor.node())));
        go(over());
        assertEquals("second: [6].first()", frames().get(0).label());
    }

    @Test
    void aClauseSeesTheVariablesOfTheFunctionThatHandles() throws UsageException {
        debug("""
            type Ask { mgc ask(hint: Int): Int }
            def answering[R, effect E](n: Int, body: () -> R ! Ask | E): R ! E =
              try body() with { continue Ask.ask(h) =>
                n + h }
            def work(deep: Int): Int ! Ask | Console = do m = deep + 1; Ask.ask(m) * 2
            main = answering(40, fun() => work(1))
            """, 4, 6);
        assertEquals(
                List.of(
                        "type argument 1 = Int",
                        "type argument 2 = ! Console.print",
                        "argument 1 = 40",
                        "argument 2 = fun() => work(1)"),
                rows(Inspection.ofRedex(cursor.node())).subList(0, 4));
        go(Goal.RESUME);
        assertEquals("answering, continue ask: 40 + 2", frames().get(0).label());
        assertEquals("n = 40, body = fun() => work(1), h = 2", variables(0));
        assertEquals("work: Ask.ask(2)", frames().get(1).label());
        assertEquals("deep = 1, m = 2", variables(1));
    }

    @Test
    void theStackHasAFrameForEachCallAndTheHandlersBetweenThem() throws UsageException {
        debug("""
            type Ask { mgc ask(n: Int): Int }
            def leaf(n: Int): Int ! Ask = do a = 1 + (2 + Ask.ask(n)); a * 2
            def loop(n: Int): Int ! Ask = if n == 0 then leaf(7) else loop(n - 1)
            def guard(base: Int): Int =
              try 1 + loop(500) with {
                continue Ask.ask(n) =>
                  base + n
              }
            main = try 3 * guard(10) with { stop Exception.throw() => 0 }
            """, 7);
        assertEquals(
                List.of(
                        "guard, continue ask: 10 + 7",
                        "leaf: Ask.ask(7)",
                        "loop: leaf(7)",
                        "loop: loop(0)",
                        "guard: loop(500)",
                        "guard: try □ with { continue Ask.ask }",
                        "main: guard(10)",
                        "main: try □ with { stop Exception.throw }"),
                Lists.transform(frames(), Enclosure::label));
        assertEquals(
                List.of("base = 10, n = 7", "n = 7", "n = 0", "n = 1"),
                List.of(variables(0), variables(1), variables(2), variables(3)));
        assertEquals("loop(n - 1)", frames().get(3).span().text());
    }

    @Test
    void aStopClauseHasDroppedTheCallsInsideItsHandler() throws UsageException {
        debug("""
            def fail(): Int ! Exception = 1 + Exception.throw[Int]()
            def guard(base: Int): Int = try 1 + fail() with {
              stop Exception.throw() => base + 1 }
            main = guard(10)
            """, 3);
        assertEquals(List.of("guard: 10 + 1", "main: guard(10)"), Lists.transform(frames(), Enclosure::label));
    }

    @Test
    void aWatchTellsTheFramesReceiverFromThatOfItsOwnObjects() throws UsageException {
        debug("type A { def one(): Int = 1\n def f(): Int = this.one() + 1 }\nmain = A.f()", 2);
        assertEquals(
                new IntValue(BigInteger.valueOf(21)),
                new Watches(program, Loader::standalone)
                        .evaluate(
                                "this.one() + { def one(): Int ! pure = 10 def g(): Int = this.one() * 2 }.g()",
                                frames().get(0)));
    }

    @Test
    void aCallKeepsItsFrameWhenItsMagicCallHasPassedOtherHandlers() throws UsageException {
        debug("""
            type Ask { mgc ask(): Int }
            def leaf(n: Int): Int ! Ask = do a = 1 + Ask.ask();
              do b = a * n;
              b + 1
            def inner(): Int ! Ask = try 5 + leaf(2) with { stop Exception.throw() => 0 }
            main = try (try inner() with { stop Exception.throw() => 1 }) with { continue Ask.ask() => 3 }
            """, 3);
        assertEquals("leaf: 4 * 2", frames().get(0).label());
        assertEquals("n = 2, a = 4", variables(0));
        go(Goal.out(cursor.node()));
        assertEquals("inner: 5 + 9", frames().get(0).label());
    }

    @Test
    void stepsGoFromOneCallOfACallbackToTheNext() throws UsageException {
        String text = "def total(ns: List[Int]): List[Int] = ns.map(fun(n) =>\n  n + 1)\nmain = total([1, 2, 3])";
        for (Supplier<Goal> goal : List.<Supplier<Goal>>of(this::over, () -> Goal.out(cursor.node()))) {
            debug(text, 2);
            session.setBreakpoints(Set.of(), false);
            assertEquals(List.of("fun: 1 + 1", "fun: 2 + 1", "fun: 3 + 1"), stops(goal, () -> frames().get(0)
                    .label()));
        }
    }

    @Test
    void aWatchThatIsCancelledEnds() throws UsageException {
        debug("def spin(n: Int): Int = spin(n)\nmain = 1 + 1", 2);
        Watches watches = new Watches(program, Loader::standalone);
        assertThrows(UsageException.class, () -> watches.evaluate("spin(1)", frames().get(0)));
        assertThrows(
                CancellationException.class,
                () -> Cancellation.when(() -> true, () -> {
                    try {
                        return watches.evaluate("spin(1)", frames().get(0));
                    } catch (UsageException ranOn) {
                        return fail(ranOn);
                    }
                }));
    }

    @Test
    void stepReturnFromALastReturnGoesToTheCallersNextCall() throws UsageException {
        debug("def id(n: Int): Int =\n  n\nmain = do a = id(1); do b = id(2); a + b", 2);
        session.setBreakpoints(Set.of(), false);
        go(Goal.out(cursor.node()));
        assertEquals("id(2)", marked());
    }
}
