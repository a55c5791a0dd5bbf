package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eoc.api.EocException;
import org.eoc.api.EocProgram;
import org.eoc.api.monad.Alternative;
import org.eoc.api.monad.MagicCall;
import org.eoc.api.monad.Task;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.Goal;
import org.eoc.lang.debug.Session;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.UserMonads;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.program.Loader;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunListener;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.trace.Trace;
import org.junit.jupiter.api.Test;

/** The example monad through {@code --monad-path}, monads that misbehave, and the API for embedding. */
class UserMonadTest {
    private static final String JAR =
            Project.ROOT.resolve("monads/least-cost/target/least-cost.jar").toString();
    private static final String TRIP =
            Project.ROOT.resolve("monads/least-cost/trip.eoc").toString();
    private static final List<String> CHEAPEST = List.of("cost 42: \"Rome\"", "cost 45: \"Venice\"");

    private static final String TICKS =
            "type Tick { mgc next(): Int }  main = [5, 6, 7].map(fun(n) => n * Tick.next())";

    /** A state monad, whose elements are functions. */
    private record Counter(BiFunction<MagicCall, Integer, Task> answer)
            implements UserMonad<IntFunction<Map.Entry<Task, Integer>>> {
        @Override
        public String name() {
            return "counter";
        }

        @Override
        public Set<String> magicMethods() {
            return Set.of("Tick.next");
        }

        @Override
        public IntFunction<Map.Entry<Task, Integer>> unit(Task task) {
            return count -> Map.entry(task, count);
        }

        @Override
        public IntFunction<Map.Entry<Task, Integer>> bind(
                IntFunction<Map.Entry<Task, Integer>> first,
                Function<Task, IntFunction<Map.Entry<Task, Integer>>> rest) {
            return count -> {
                Map.Entry<Task, Integer> middle = first.apply(count);
                return rest.apply(middle.getKey()).apply(middle.getValue());
            };
        }

        @Override
        public IntFunction<Map.Entry<Task, Integer>> run(MagicCall call) {
            return count -> Map.entry(answer.apply(call, count), count + 1);
        }

        @Override
        public List<Alternative> observe(IntFunction<Map.Entry<Task, Integer>> element) {
            Map.Entry<Task, Integer> end = element.apply(0);
            return List.of(Alternative.of(end.getValue() + " ticks", end.getKey()));
        }
    }

    @Test
    void theExampleRunsByNameAndByAuto() {
        assertEquals(
                CHEAPEST,
                Cli.run("run", TRIP, "--monad-path", JAR, "--monad", "cost").lines());
        assertEquals(CHEAPEST, Cli.run("run", TRIP, "--monad-path", JAR).lines());
        assertEquals(
                List.of("(unfinished)"),
                Cli.run("run", TRIP, "--monad-path", JAR, "--steps", "3").lines());
    }

    @Test
    void aStoppedRunKeepsWhatItsLastRoundFound() {
        String text = "do Cost.pay(1); if Chooser.choose() then 1 else { def show(): String ! pure = this.show() }";
        assertEquals(
                List.of("cost 1: 1", "(unfinished)"),
                Cli.run("run", TRIP, "--monad-path", JAR, "-e", text, "--timeout", "1")
                        .lines());
    }

    @Test
    void whoAsksForTheFastEngineIsToldThatItTakesTheOther() {
        Cli run = Cli.run("run", TRIP, "--monad-path", JAR, "--engine", "fast");
        assertEquals(CHEAPEST, run.lines());
        assertTrue(run.err().contains("the monad `cost` needs the reference engine"), run.err());
    }

    @Test
    void tasksThatDifferInLostCellsAreEqual() throws EocException {
        EocProgram program = EocProgram.parse("""
            type Tick { mgc next(): Int }
            main lost = do State.new(Tick.next()); Tick.next()
            main kept = do cell = State.new(Tick.next()); Tick.next() + cell.get()
            """);
        assertEquals(lastTask(program, "lost", 1), lastTask(program, "lost", 2));
        assertNotEquals(lastTask(program, "kept", 1), lastTask(program, "kept", 2));
    }

    /** The task after the second tick, which is answered with 0. */
    private static Task lastTask(EocProgram program, String main, int firstAnswer) throws EocException {
        Map<Integer, Task> tasks = new HashMap<>();
        program.run(main, "counter+state", Map.of(), new Counter((call, count) -> {
            tasks.put(count, call.resume(BigInteger.valueOf(count == 0 ? firstAnswer : 0)));
            return tasks.get(count);
        }));
        return Objects.requireNonNull(tasks.get(1));
    }

    @Test
    void itCombinesWithLayersThatDoNotBranch() {
        Cli run = Cli.run(
                "run",
                TRIP,
                "--monad-path",
                JAR,
                "-e",
                "do Cost.pay(2); do Console.print(\"x\"); Exception.throw[Int]()");
        assertEquals(List.of("cost 2: (raised Exception) (output \"x\")"), run.lines());
        assertTrue(Cli.run("run", TRIP, "--monad-path", JAR, "--monad", "cost+list")
                .err()
                .contains("`cost` cannot be combined with `list`"));
    }

    @Test
    void itTakesPartInTheCheckBeforeARun() {
        Cli run = Cli.run("run", TRIP, "--monad-path", JAR, "--monad", "list");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("it is interpreted by `cost`"), run.err());
        assertTrue(Cli.run("run", TRIP, "--monad-path", JAR, "--monad", "nope")
                .err()
                .contains("`cost`"));
    }

    @Test
    void itTakesPartInTracesAndTheRepl() {
        Cli trace = Cli.run("trace", TRIP, "--monad-path", JAR, "--verify");
        assertEquals(0, trace.status(), trace.err());
        assertTrue(
                trace.out().contains("  cost 12: ")
                        && trace.out().endsWith("outcomes\n  " + String.join("\n  ", CHEAPEST) + "\n"),
                trace.out());
        assertTrue(Cli.run("trace", TRIP, "--monad-path", JAR, "--format", "dot")
                .out()
                .contains("[label=\"False\"]"));
        assertEquals(
                List.of("monad cost", "cost 0: 1"),
                Cli.withInput(":monad cost\n1\n", "repl", "--monad-path", JAR).lines());
    }

    @Test
    void aTraceShowsEachRoundsOwnCost() {
        String trace = Cli.run(
                        "trace",
                        TRIP,
                        "--monad-path",
                        JAR,
                        "-e",
                        "if Chooser.choose() then (do Cost.pay(9); 0) else (do Cost.pay(1); do Cost.pay(1); 0)")
                .out();
        assertTrue(trace.contains("cost 9: 0\n") && trace.endsWith("outcomes\n  cost 2: 0\n"), trace);
    }

    @Test
    void aTraceOfAMonadOfFunctionsIsOneLineOfSteps() throws UsageException {
        Counter counter = new Counter((call, count) -> call.resume(BigInteger.valueOf(count)));
        Trace trace = new Trace(request(Programs.valid(TICKS), UserMonads.all(List.of(counter))), 1_000, () -> {});
        assertEquals(Trace.End.FINISHED, trace.end());
        assertEquals(
                IntStream.range(0, trace.rounds().size()).boxed().toList(),
                trace.rounds().stream().map(round -> round.get(0).step()).toList());
    }

    private static RunRequest request(CheckedProgram program, List<Monad<?>> added) throws UsageException {
        RunPlan plan = RunPlan.of(program, program.main(""), MonadStack.AUTO, added, Map.of(), Span::toString);
        return plan.request(0, new Collected(plan.stack()));
    }

    @Test
    void theDebuggerStepsItsBranchesApartAndEndsAsARunDoes() throws Exception {
        CheckedProgram trip = Loader.standalone().load(Path.of(TRIP));
        assertEquals(CHEAPEST, debugged(trip, UserMonads.load(List.of(Path.of(JAR)))));
        Counter counter = new Counter((call, count) -> call.resume(BigInteger.valueOf(count)));
        assertEquals(List.of("3 ticks: [0, 6, 14]"), debugged(Programs.valid(TICKS), UserMonads.all(List.of(counter))));
    }

    /** Lets the last suspended branch go each time, which is no order that a run would take. */
    private static List<String> debugged(CheckedProgram program, List<Monad<?>> added) throws UsageException {
        RunRequest request = request(program, added);
        Collected collected = (Collected) request.terminal();
        Deque<Cursor> suspended = new ArrayDeque<>();
        Session session = new Session(request, () -> {}, suspended::push);
        session.setBreakpoints(Set.of(), true);
        session.begin();
        while (!session.isOver()) {
            if (session.isBusy()) {
                session.work();
            } else {
                Cursor next = suspended.pop();
                assertEquals(Rule.MGC, Iterables.getLast(session.nextDerivation(next.node())));
                session.start(next, Goal.RESUME);
            }
        }
        return collected.listed(new Run((ignored, recorder) -> session.report(recorder), request, collected).execute());
    }

    @Test
    void aRunThatIsStoppedPrintsTheOutcomesThatItHas() throws UsageException {
        CheckedProgram program = Programs.valid("""
            type Cost { mgc pay(amount: Int): Unit }
            type L { def spin(): Int = this.spin() }
            main = if Chooser.choose() then (do Cost.pay(1); 1) else L.spin()
            """);
        RunRequest request = request(program, UserMonads.load(List.of(Path.of(JAR))));
        Collected collected = (Collected) request.terminal();
        AtomicReference<Run> run = new AtomicReference<>();
        run.set(new Run(Engines.choose(request), request, new RunListener() {
            private int rounds;

            @Override
            public void outcome(Outcome outcome) {
                collected.outcome(outcome);
            }

            @Override
            public void round(long branches) {
                if (++rounds == 5) {
                    run.get().interrupt();
                }
            }
        }));
        assertEquals(
                List.of("cost 1: 1", "(unfinished)"), collected.listed(run.get().execute()));
    }

    @Test
    void aPathWithoutAMonadIsAWrongCall() {
        assertTrue(Cli.run("run", TRIP, "--monad-path", TRIP).err().startsWith("eoc: the monad path has no monad"));
        assertEquals(2, Cli.run("run", TRIP, "--monad-path", "missing.jar").status());
    }

    @Test
    void aMonadOfFunctionsRunsThroughTheApiAndMustKeepTypes() throws EocException {
        EocProgram program = EocProgram.parse(TICKS);
        assertEquals("List[Int] ! Tick.next", program.typeOf(""));
        Counter sound = new Counter((call, count) -> call.resume(BigInteger.valueOf(count)));
        assertEquals(
                List.of("3 ticks: [0, 6, 14]"),
                program.run("", "counter", Map.of(), sound).outcomes());
        String message = assertThrows(
                        EocException.class,
                        () -> program.run("", "auto", Map.of(), new Counter((call, count) -> call.resume("no"))))
                .getMessage();
        assertTrue(
                message.startsWith("the monad `counter` failed")
                        && message.contains("Tick.next must give Int, not \"no\""),
                message);
    }

    @Test
    void theApiLoadsChecksAndRuns() throws Exception {
        EocProgram wrong = EocProgram.parse("\nmain = zzzz");
        assertEquals(
                List.of(new EocProgram.Finding("<text>", 2, 8, true, "unresolved-name", "`zzzz` is not declared")),
                wrong.findings());
        assertThrows(EocException.class, () -> wrong.run("", "auto", Map.of()));
        assertEquals(
                new EocProgram.Results(List.of("True"), "a", false),
                EocProgram.parse("main = do Console.print(\"a\"); True").run("", "auto", Map.of()));
        assertEquals(
                "String ! Chooser.choose | Cost.pay",
                EocProgram.load(Path.of(TRIP)).typeOf(""));
    }
}
