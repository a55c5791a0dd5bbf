package org.eoc.lang.cli.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eoc.lang.cli.output.EventLog;
import org.eoc.lang.cli.output.Execution;
import org.eoc.lang.cli.output.JsonReport;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.Report;
import org.eoc.lang.cli.output.TextReport;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code eoc run}. */
@Command(
        name = "run",
        description = "Runs a main or an expression in a monad, and prints one outcome a line.",
        sortOptions = false)
final class RunCommand extends Subcommand {
    @Mixin
    private Target target;

    @Mixin
    private RunFlags flags;

    @Option(names = "--json", description = "Print the outcomes as JSON.")
    private boolean json;

    @Option(names = "--events", hidden = true)
    private Path events;

    @Override
    boolean wantsJson() {
        return json;
    }

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        Optional.ofNullable(events).ifPresent(WorkbenchWatch::start);
        RunPlan plan = flags.plan(target);
        MonadStack monad = plan.stack();
        Report report = json
                ? new JsonReport(streams(), monad, target.places())
                : new TextReport(streams(), monad, target.places());
        return new Execution(streams(), report, Optional.ofNullable(events).map(file -> new EventLog(report, file)))
                .run(plan);
    }
}
