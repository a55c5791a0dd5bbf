package org.eoc.lang.debug;

import com.google.common.base.Stopwatch;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.monad.Stopped;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.UsageException;

/**
 * The debugger's loop. One worker owns the {@link Session}: it carries out the commands that other threads send, gives
 * the moving branches their turns in between, and tells a listener what has changed.
 */
public final class DebugLoop {
    private static final Duration BETWEEN_UPDATES = Duration.ofMillis(150);
    /**
     * A monad's code, or printing an outcome, may never end, so it gets only this long once the user has terminated.
     */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private static final int BETWEEN_MEMORY_CHECKS = 1_024;
    private static final String OUT_OF_MEMORY =
            "out of memory; the debugger shares the workbench's, and a run has its own";

    private final RunRequest request;
    private final Session session;
    private final BlockingQueue<Consumer<Session>> commands = new LinkedBlockingQueue<>();
    private final Set<Cursor> newlySuspended = new HashSet<>();
    private volatile Stopwatch sinceTerminate;
    private int checks;

    /** Hears from the worker. */
    public interface Listener {
        /** All branches, in order, and those that have been suspended since the last call. */
        void changed(List<Cursor> cursors, Set<Cursor> suspended);

        /** What a run would print: the lines of one without probabilities, or else a chart. */
        void report(List<String> listed, Optional<Chart> chart, boolean unfinished);

        /** Why there is no report. */
        void failed(String message);

        /** The last call, after a report or a failure. */
        void ended();
    }

    public DebugLoop(RunRequest request) {
        this.request = request;
        this.session = DeepStack.call(() -> new Session(request, this::checkStop, newlySuspended::add));
    }

    /** For reading. All changes go through {@link #send}. */
    public Session session() {
        return session;
    }

    public void send(Consumer<Session> command) {
        commands.add(command);
    }

    /** Starts the worker, which first has the session prepared, as with breakpoints. */
    public void start(Consumer<Session> prepare, Listener listener) {
        DeepStack.start(() -> {
            try {
                prepare.accept(session);
                workUntilStopped(listener);
                report(listener);
            } catch (UsageException | MonadFault | LimitReached wrong) {
                listener.failed(wrong.getMessage());
            } catch (StackOverflowError | OutOfMemoryError | ArithmeticException full) {
                // BigInteger throws ArithmeticException for a number too large to hold.
                session.release();
                listener.failed(OUT_OF_MEMORY);
            } catch (RuntimeException failure) {
                listener.failed("the debugger cannot go on: " + failure);
            } finally {
                session.release();
                listener.ended();
            }
            return true;
        });
    }

    /** Ends the run soon, with a report of what is known. */
    public void terminate() {
        sinceTerminate = Stopwatch.createStarted();
        send(wakes -> {});
    }

    private void workUntilStopped(Listener listener) {
        try {
            work(listener);
        } catch (Stopped insideTheMonad) {
            // Its element is that of the step before, which gets its own time to be shown.
            sinceTerminate = Stopwatch.createStarted();
        }
    }

    private void work(Listener listener) {
        session.begin();
        Stopwatch sinceUpdate = Stopwatch.createStarted();
        while (sinceTerminate == null && !session.isOver()) {
            if (!session.isBusy() || sinceUpdate.elapsed().compareTo(BETWEEN_UPDATES) > 0) {
                listener.changed(session.cursors(), Set.copyOf(newlySuspended));
                newlySuspended.clear();
                sinceUpdate.reset().start();
            }
            Consumer<Session> command =
                    session.isBusy() ? commands.poll() : Uninterruptibles.takeUninterruptibly(commands);
            Objects.<Consumer<Session>>requireNonNullElse(command, Session::work)
                    .accept(session);
        }
    }

    private void report(Listener listener) throws UsageException {
        Collected collected = new Collected(request.stack());
        RunResult result = new Run((ignored, recorder) -> session.report(recorder), request, collected).execute();
        if (result.stop() == RunResult.Stop.OUT_OF_MEMORY) {
            listener.failed(OUT_OF_MEMORY);
            return;
        }
        Optional<Chart> chart = result.chart(request.options().normalize());
        listener.report(chart.isEmpty() ? collected.listed(result) : List.of(), chart, result.unfinished());
    }

    private void checkStop() {
        if (sinceTerminate != null && sinceTerminate.elapsed().compareTo(GRACE) >= 0) {
            throw new Stopped();
        }
        if (++checks % BETWEEN_MEMORY_CHECKS == 0 && Memory.isExhausted()) {
            throw new OutOfMemoryError();
        }
    }
}
