package org.eoc.lang.cli.output;

import java.util.Optional;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.program.Engines;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.UsageException;

/** Carries a run out for a command: gives it a seed and the streams, and turns its result into an exit status. */
public final class Execution {
    private final Streams streams;
    private final Report report;
    private final Optional<EventLog> events;

    public Execution(Streams streams, Report report, Optional<EventLog> events) {
        this.events = events;
        this.streams = streams;
        this.report = report;
    }

    /** Says how to repeat a run whose seed was left to chance. */
    static RunRequest request(RunPlan plan, Terminal terminal, Streams streams) {
        long seed = plan.drawSeed();
        RunRequest request = plan.request(seed, terminal);
        if (plan.stack().has(Layer.SAMPLE) && plan.options().seed().isEmpty()) {
            streams.err().println("eoc: to repeat this run, add --seed " + seed);
        }
        return request;
    }

    public int run(RunPlan plan) throws UsageException {
        RunRequest request = request(plan, report, streams);
        Engines.notice(request).ifPresent(notice -> streams.err().println("eoc: " + notice));
        Run run = new Run(Engines.choose(request), request, events.isPresent() ? events.get() : report);
        streams.interrupts().notify(run::interrupt);
        report.onReaderGone(run::interrupt);
        RunResult result = run.execute();
        Optional<Distribution> distribution = result.distribution();
        if (plan.options().normalize()) {
            distribution = Optional.of(distribution.orElseThrow().normalizedIf(true));
        }
        report.finish(result, distribution, plan.options().decimal());
        if (events.isPresent()) {
            events.get().finish(result, distribution, plan.stack());
        }
        if (report.isReaderGone()) {
            return ExitStatus.DONE;
        }
        switch (result.stop()) {
            case TIMEOUT -> streams.err().println("eoc: out of time; this is what was known");
            case INTERRUPT -> streams.err().println("eoc: interrupted; this is what was known");
            case OUT_OF_MEMORY ->
                streams.err().println("eoc: out of memory; for more, set EOC_JAVA_OPTS, as in EOC_JAVA_OPTS=-Xmx16g");
            case LIMIT_EXCEEDED ->
                DiagnosticPrinter.print(result.limit().orElseThrow(), report.places(), streams.err());
            default -> {
                return result.raised() || !result.faults().isEmpty() ? ExitStatus.WENT_WRONG : ExitStatus.DONE;
            }
        }
        return ExitStatus.EXHAUSTED;
    }
}
