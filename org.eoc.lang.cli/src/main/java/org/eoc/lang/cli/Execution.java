package org.eoc.lang.cli;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eoc.lang.elaboration.Definition;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.run.Distribution;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.RunResult;
import org.eoc.lang.source.UsageException;

/** Carries a run out for a command: gives it a seed and the streams, and turns its result into an exit status. */
final class Execution {
    private final Streams streams;
    private final Report report;
    private final Optional<EventLog> events;

    Execution(Streams streams, Report report, Optional<EventLog> events) {
        this.events = events;
        this.streams = streams;
        this.report = report;
    }

    static Dice dice(MonadStack monad, RunOptions options, Streams streams) {
        long seed = options.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(1_000_000_000));
        if (monad.has(Layer.SAMPLE) && options.seed().isEmpty()) {
            streams.err().println("eoc: to repeat this run, add --seed " + seed);
        }
        return new Dice(seed);
    }

    int run(CheckedProgram program, Definition main, MonadStack monad, RunOptions options) throws UsageException {
        RunRequest request =
                new RunRequest(main.body(), program.prelude(), monad, options, dice(monad, options, streams), report);
        Run run = new Run(Engines.choose(request), request, events.isPresent() ? events.get() : report);
        streams.interrupts().notify(run::interrupt);
        report.onReaderGone(run::interrupt);
        RunResult result = run.execute();
        Optional<Distribution> distribution = result.distribution();
        if (options.normalize()) {
            distribution = Optional.of(distribution.orElseThrow().normalizedIf(true));
        }
        report.finish(result, distribution);
        if (events.isPresent()) {
            events.get().finish(result, distribution, monad);
        }
        if (report.isReaderGone()) {
            return ExitStatus.DONE;
        }
        switch (result.stop()) {
            case TIMEOUT -> streams.err().println("eoc: out of time; this is what was known");
            case INTERRUPT -> streams.err().println("eoc: interrupted; this is what was known");
            case OUT_OF_MEMORY ->
                streams.err().println("eoc: out of memory; for more, set EOC_JAVA_OPTS, as in EOC_JAVA_OPTS=-Xmx16g");
            default -> {
                return result.raised() || !result.faults().isEmpty() ? ExitStatus.WENT_WRONG : ExitStatus.DONE;
            }
        }
        return ExitStatus.EXHAUSTED;
    }
}
