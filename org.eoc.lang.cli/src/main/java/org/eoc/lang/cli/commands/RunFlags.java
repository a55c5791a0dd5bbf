package org.eoc.lang.cli.commands;

import java.util.HashMap;
import java.util.Map;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a program runs. */
final class RunFlags {
    @Option(
            names = "--monad",
            paramLabel = "MONAD",
            defaultValue = MonadStack.AUTO,
            description =
                    "pure, exception, list, distribution, sample, state, output, io or one from the monad path, joined"
                            + " with +. The default, auto, takes the least that covers the effect.")
    private String monad;

    @Mixin
    private MonadPath monadPath;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Stop after N rounds of one step for each branch: the N-th approximation.")
    private String steps;

    @Option(
            names = "--limit",
            paramLabel = "K",
            description = "Stop at K outcomes. A branch that never ends hides no other.")
    private String limit;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Stop when less than P of the probability is unfinished.")
    private String precision;

    @Option(names = "--normalize", description = "Divide by the probability that was not rejected.")
    private boolean normalize;

    @Option(names = "--decimal", paramLabel = "N", description = "Print probabilities rounded to N places.")
    private String decimal;

    @Option(names = "--timeout", paramLabel = "S", description = "Stop after S seconds, and print what is known.")
    private String timeout;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the sample monad.")
    private String seed;

    @Option(names = "--samples", paramLabel = "N", description = "Tally N paths of the sample monad.")
    private String samples;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "fast, the default, or reference: the paper's rules, step by step.")
    private String engine;

    private Map<String, String> options() {
        Map<String, String> texts = new HashMap<>();
        texts.put("steps", steps);
        texts.put("limit", limit);
        texts.put("precision", precision);
        texts.put("normalize", Boolean.toString(normalize));
        texts.put("decimal", decimal);
        texts.put("timeout", timeout);
        texts.put("seed", seed);
        texts.put("samples", samples);
        texts.put("engine", engine);
        return texts;
    }

    RunPlan plan(Target target) throws UsageException, ProgramErrors {
        // A malformed option is reported before the program is read.
        RunOptions.parse(options());
        CheckedProgram program = target.load();
        return RunPlan.of(program, target.mainOf(program), monad, monadPath.load(), options(), target.places()::of);
    }
}
