package org.eoc.lang.cli.output;

import com.google.common.base.Stopwatch;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Stopped;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.trace.Trace;

/**
 * Carries a trace out for a command. What the program prints under {@code io} goes to standard error, out of the
 * trace's way.
 */
public final class Tracing {
    public static final long DEFAULT_STEPS = 200;

    private Tracing() {}

    public static Trace of(RunPlan plan, Streams streams) {
        RunOptions options = plan.options();
        AtomicBoolean interrupted = new AtomicBoolean();
        streams.interrupts().notify(() -> interrupted.set(true));
        Stopwatch clock = Stopwatch.createStarted();
        Terminal terminal = new TextReport(
                new Streams(streams.in(), streams.err(), streams.err(), () -> false, streams.interrupts()),
                plan.stack(),
                new Places());
        RunRequest request = Execution.request(plan, terminal, streams);
        return new Trace(request, options.steps().orElse(DEFAULT_STEPS), () -> {
            if (interrupted.get()
                    || options.timeout()
                            .filter(timeout -> clock.elapsed().compareTo(timeout) > 0)
                            .isPresent()) {
                throw new Stopped();
            }
        });
    }

    /** The lines that {@code run} would print of the last round. */
    public static List<String> outcomes(Trace trace, RunOptions options) throws UsageException {
        if (!trace.weighs()) {
            return trace.outcomes().stream().map(Outcome::text).toList();
        }
        return Chart.of(trace.distribution().normalizedIf(options.normalize())).lines(options.decimal());
    }

    public static int status(Trace trace) {
        boolean wentWrong = trace.outcomes().stream()
                .map(Outcome::status)
                .anyMatch(status -> status == Outcome.Status.WRONG
                        || status == Outcome.Status.RAISED
                                && !trace.stack().monad().has(Monad.Trait.BRANCHES));
        return trace.end() == Trace.End.STOPPED
                ? ExitStatus.EXHAUSTED
                : wentWrong ? ExitStatus.WENT_WRONG : ExitStatus.DONE;
    }
}
