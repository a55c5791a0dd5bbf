package org.eoc.lang.cli.commands;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.TraceJson;
import org.eoc.lang.cli.output.Tracing;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.render.Drawings;
import org.eoc.lang.render.Latex;
import org.eoc.lang.render.TraceText;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.trace.SubjectReduction;
import org.eoc.lang.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code eoc trace}. */
@Command(
        name = "trace",
        sortOptions = false,
        description = "Shows a run step by step, with the paper's names for the rules. It stops after "
                + Tracing.DEFAULT_STEPS + " steps unless --steps says otherwise.")
final class TraceCommand extends Subcommand {

    @Mixin
    private Target target;

    @Mixin
    private RunFlags flags;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, the default, json, latex, or the reduction tree as dot or svg.")
    private Format format = Format.TEXT;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = "--verify",
            description = "Recheck every configuration, and hold each raised effect against the static one.")
    private boolean verify;

    private enum Format {
        TEXT,
        JSON,
        LATEX,
        DOT,
        SVG
    }

    @Override
    boolean wantsJson() {
        return json || format == Format.JSON;
    }

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        RunPlan plan = flags.plan(target);
        RunOptions options = plan.options();
        if (options.samples().isPresent() || options.engine().equals(Optional.of(RunOptions.EngineKind.FAST))) {
            throw new UsageException(
                    "a trace follows one run of the reference stepper; leave out --samples and --engine");
        }
        Trace trace = Tracing.of(plan, streams());
        Optional<SubjectReduction> verifier = Optional.of(new SubjectReduction(
                        plan.program().prelude(),
                        plan.main().effect(),
                        trace.root().showsSugar()))
                .filter(any -> verify);
        List<String> failures = verifier.stream()
                .flatMap(checks -> trace.rounds().stream()
                        .flatMap(List::stream)
                        .flatMap(node -> checks.of(node).failure().stream()))
                .toList();
        print(trace, verifier, options);
        if (verify) {
            streams().flush();
            streams()
                    .err()
                    .println(
                            failures.isEmpty()
                                    ? "eoc: subject reduction holds at every step"
                                    : "eoc: subject reduction fails, please report it: " + failures.get(0));
        }
        return failures.isEmpty() ? Tracing.status(trace) : ExitStatus.OUR_FAULT;
    }

    private void print(Trace trace, Optional<SubjectReduction> verifier, RunOptions options) throws UsageException {
        PrintWriter out = streams().out();
        List<String> outcomes = Tracing.outcomes(trace, options);
        switch (json ? Format.JSON : format) {
            case JSON -> out.println(TraceJson.of(trace, verifier, outcomes));
            case LATEX -> out.print(Latex.trace(trace, verifier));
            case DOT -> out.print(Drawings.treeAsDot(trace));
            case SVG -> out.print(Drawings.treeAsSvg(trace));
            default -> {
                new TraceText(trace, verifier).write(out::println);
                out.println(outcomes.isEmpty() ? "no outcome" : "outcomes");
                outcomes.forEach(line -> out.println("  " + line));
                return;
            }
        }
        if (trace.end() != Trace.End.FINISHED) {
            streams().err().println("eoc: " + trace.endNote());
        }
    }
}
