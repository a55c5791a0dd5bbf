package org.eoc.lang.run;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eoc.lang.monad.Stopped;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.LimitReached;

/** One run: the engine works on a thread of its own, while the caller's watches the clock. */
public final class Run {
    private static final Duration TICK = Duration.ofMillis(200);
    /** An engine that is waiting for input, or is inside one huge multiplication, cannot stop when told to. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Engine engine;
    private final RunRequest request;
    private final Recorder recorder;

    public Run(Engine engine, RunRequest request, RunListener listener) {
        this.engine = engine;
        this.request = request;
        this.recorder = new Recorder(request.monad(), request.options(), listener);
    }

    /** Makes {@link #execute} return soon, with what is known. Any thread may call it. */
    public void interrupt() {
        recorder.requestStop(RunResult.Stop.INTERRUPT);
    }

    public RunResult execute() {
        Future<Boolean> completed = DeepStack.start(this::work);
        Stopwatch clock = Stopwatch.createStarted();
        Duration timeout = request.options().timeout().orElse(Duration.ofMillis(Long.MAX_VALUE));
        while (!recorder.isStopping()) {
            Optional<Boolean> ended = await(completed, Comparators.min(TICK, timeout.minus(clock.elapsed())));
            if (ended.isPresent()) {
                return recorder.close(ended.get());
            }
            if (clock.elapsed().compareTo(timeout) >= 0) {
                recorder.requestStop(RunResult.Stop.TIMEOUT);
            }
            reportProgress(clock.elapsed());
        }
        return recorder.close(await(completed, GRACE).orElse(false));
    }

    private void reportProgress(Duration elapsed) {
        try {
            recorder.reportProgress(elapsed);
        } catch (OutOfMemoryError full) {
            recorder.requestStop(RunResult.Stop.OUT_OF_MEMORY);
        }
    }

    private boolean work() {
        try {
            engine.run(request, recorder);
            return true;
        } catch (Stopped stopped) {
            return false;
        } catch (LimitReached limit) {
            recorder.exceed(limit.diagnostic());
            return false;
        } catch (OutOfMemoryError | StackOverflowError | ArithmeticException full) {
            // BigInteger throws ArithmeticException for a number too large to hold.
            recorder.requestStop(RunResult.Stop.OUT_OF_MEMORY);
            return false;
        }
    }

    private Optional<Boolean> await(Future<Boolean> completed, Duration patience) {
        try {
            return Optional.of(completed.get(Math.max(1, patience.toMillis()), TimeUnit.MILLISECONDS));
        } catch (TimeoutException | OutOfMemoryError stillRunning) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            interrupt();
            return Optional.empty();
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(failure.getCause());
            throw new IllegalStateException(failure.getCause());
        }
    }
}
