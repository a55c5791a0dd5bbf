package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.DebugLoop;
import org.eoc.lang.debug.Goal;
import org.eoc.lang.debug.Session;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.WrittenMonads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The debugger's loop, driven as the workbench drives it. */
@Timeout(60)
class DebugLoopTest implements DebugLoop.Listener {
    private static final String ENDLESS = "type L { def spin(): Int = this.spin() }  ";

    private final BlockingQueue<Cursor> suspensions = new LinkedBlockingQueue<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final CountDownLatch end = new CountDownLatch(1);
    private DebugLoop loop;

    @Override
    public void changed(List<Cursor> cursors, Set<Cursor> suspended) {
        cursors.stream().filter(suspended::contains).forEach(suspensions::add);
    }

    @Override
    public void report(List<String> listed, Optional<Chart> chart, boolean unfinished) {
        heard.addAll(chart.map(Chart::lines).orElse(listed));
    }

    @Override
    public void failed(String message) {
        heard.add("failed: " + message);
    }

    @Override
    public void ended() {
        end.countDown();
    }

    @AfterEach
    void terminate() throws InterruptedException {
        loop.terminate();
        end.await();
    }

    private void debug(String text, String monad, Map<String, String> options, boolean breaksOnMagic)
            throws UsageException {
        CheckedProgram program = Programs.valid(text);
        RunPlan plan = RunPlan.of(program, program.main(""), monad, List.of(), options, Span::toString);
        loop = new DebugLoop(plan.request(0, new Collected(plan.stack())));
        loop.start(session -> session.setBreakpoints(Set.of(), breaksOnMagic), this);
    }

    /** Gives the next branch that is suspended. */
    private Cursor go(Cursor cursor, Goal goal) throws InterruptedException {
        loop.send(session -> session.start(cursor, goal));
        return suspensions.take();
    }

    private List<String> atTheEnd() throws InterruptedException {
        end.await();
        return heard;
    }

    @Test
    void withoutBreakpointsItReportsAsARunDoes() throws Exception {
        debug(
                "main = do n = Search.range(1, 4); if n == 4 then Search.reject[Int]() else n % 2",
                "distribution", Map.of(), false);
        assertEquals(List.of("1/4: 0", "1/2: 1", "1/4: (rejected)"), atTheEnd());
    }

    @Test
    void aChoiceSuspendsEachBranchAndSteppingBackJoinsThem() throws Exception {
        debug("main = Search.range(1, 3)", "list", Map.of(), true);
        Cursor first = suspensions.take();
        assertEquals(Session.BREAKPOINT, first.reason());
        List<Cursor> branches = List.of(go(first, Goal.INTO), suspensions.take(), suspensions.take());
        assertEquals(
                List.of("return 1", "return 2", "return 3"),
                Lists.transform(branches, branch -> branch.node().briefText().text()));
        loop.send(session -> session.stepBack(branches.get(1)));
        Cursor joined = suspensions.take();
        assertEquals(List.of(joined), loop.session().cursors());
        loop.send(session -> session.start(joined, Goal.RESUME));
        assertEquals(List.of("1", "2", "3"), atTheEnd());
    }

    @Test
    void terminatingReportsWhatIsKnown() throws Exception {
        debug("main = if Chooser.choose() then 1 else Search.range(2, 3)", "list", Map.of(), true);
        go(suspensions.take(), Goal.RESUME);
        loop.terminate();
        assertEquals(List.of("1", "(unfinished)"), atTheEnd());
    }

    @Test
    void aBranchThatNeverEndsStillHearsCommands() throws Exception {
        debug(ENDLESS + "main = L.spin()", "pure", Map.of(), false);
        loop.send(session -> session.suspend(session.cursors().get(0), "asked"));
        assertEquals("asked", suspensions.take().reason());
    }

    @Test
    void aChoiceThatIsTooWideSuspendsWithItsReason() throws Exception {
        debug("main = Search.range(1, 1000000000000)", "list", Map.of(), false);
        assertEquals(
                "this choice has more than 1,000 alternatives, too many to debug",
                suspensions.take().reason());
    }

    @Test
    void aValueThatNeverShowsDoesNotOutliveTerminate() throws Exception {
        debug("type T { def show(): String = this.show() }  main = do Chooser.choose(); T", "sample", Map.of(), true);
        Cursor only = suspensions.take();
        loop.send(session -> {
            session.start(only, Goal.RESUME);
            while (session.isBusy()) {
                session.work();
            }
            loop.terminate();
        });
        assertEquals(List.of("(unfinished)"), atTheEnd());
    }

    @Test
    void aReportThatCannotBeMadeIsAFailure() throws Exception {
        debug("main = Search.reject[Int]()", "distribution", Map.of("normalize", "true"), false);
        assertEquals(
                List.of("failed: cannot normalize: every branch was rejected, so there is no probability to divide by"),
                atTheEnd());
    }

    @Test
    void aWrittenMonadLabelsItsBranches() throws Exception {
        debug(WrittenMonads.TEXT + "main = do Fare.pay(4); do Fare.pay(5); 1", "Priced", Map.of(), true);
        Cursor second = go(suspensions.take(), Goal.RESUME);
        assertEquals("costs 4", second.node().label());
        loop.send(session -> session.start(second, Goal.RESUME));
        assertEquals(List.of("costs 9: 1"), atTheEnd());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cheapest | " + WrittenMonads.TOLLS + " | least 3: 7",
                "Lawless | Chooser.choose() | lost",
                "Supply | [Fresh.next(), Fresh.next()] | used 2: [0, 1]",
                "First | if Chooser.choose() then Search.reject[Int]() else if Chooser.choose() then 2 else 3 | 2",
                "First | do Chooser.choose(); Search.reject[Int]() | nothing"
            })
    void aWrittenMonadMayMergeDelayHideOrLoseBranches(String monad, String main, String outcome) throws Exception {
        debug(WrittenMonads.TEXT + "main = " + main, monad, Map.of(), false);
        assertEquals(List.of(outcome), atTheEnd());
    }

    @Test
    void branchesKeepInStepSoThatAMonadCanMergeThem() throws Exception {
        debug(
                WrittenMonads.TEXT + "main = 1.to(25).forEach(fun(_) => Fare.pay(if Chooser.choose() then 3 else 2))",
                "Cheapest",
                Map.of(),
                false);
        assertEquals(List.of("least 50: Unit"), atTheEnd());
    }

    @Test
    void aWideChoiceOfAWrittenMonadSuspends() throws Exception {
        debug(WrittenMonads.TEXT + "main = Search.range(0, 1000)", "Priced", Map.of(), false);
        Cursor only = go(suspensions.take(), Goal.RESUME);
        assertEquals("this choice has more than 1,000 alternatives, too many to debug", only.reason());
        assertEquals(List.of(only), loop.session().cursors());
    }

    @Test
    void terminateStopsAMonadThatLoopsAndKeepsWhatIsKnown() throws Exception {
        debug(WrittenMonads.TEXT + "main = if Chooser.choose() then 1 else Fresh.next()", "Stuck", Map.of(), true);
        Cursor stuck = go(suspensions.take(), Goal.RESUME);
        loop.send(session -> {
            session.start(stuck, Goal.RESUME);
            loop.terminate();
            session.work();
        });
        assertEquals(List.of("1", "(unfinished)"), atTheEnd());
    }

    @Test
    void aStackThatOverflowsEndsTheSessionWithAMessage() throws Exception {
        debug("main = Chooser.choose()", "list", Map.of(), true);
        suspensions.take();
        loop.send(session -> {
            throw new StackOverflowError();
        });
        assertEquals(
                List.of("failed: out of memory; the debugger shares the workbench's, and a run has its own"),
                atTheEnd());
    }
}
