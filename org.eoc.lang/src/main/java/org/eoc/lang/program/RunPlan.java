package org.eoc.lang.program;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.Coverage;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;

/** What to run, in which monad, and how far. Commands, the REPL, the API and the workbench all assemble it here. */
public record RunPlan(CheckedProgram program, Definition main, MonadStack stack, RunOptions options) {
    /** Short enough to type again. */
    private static final long LARGEST_SEED = 1_000_000_000;

    /**
     * Holds the effect of the {@code main}, and then the options, against the monad.
     *
     * @param monad as for {@code --monad}; it may name one of the available ones
     * @param options as for {@link RunOptions#parse}
     * @param places words a place in a message
     */
    public static RunPlan of(
            CheckedProgram program,
            Definition main,
            String monad,
            List<Monad<?>> available,
            Map<String, String> options,
            Function<Span, String> places)
            throws UsageException {
        MonadStack stack = new Coverage(
                        main.effect(),
                        main.raised().origins(),
                        program.prelude(),
                        program.monadsWith(available),
                        places)
                .resolve(monad);
        RunOptions parsed = RunOptions.parse(options);
        parsed.checkAgainst(stack);
        return new RunPlan(program, main, stack, parsed);
    }

    /** The seed of the options, or else a new one. */
    public long drawSeed() {
        return options.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(LARGEST_SEED));
    }

    /** There is no request for a program that the kernel refuses. */
    public RunRequest request(long seed, Terminal terminal) {
        return new RunRequest(
                main.body(),
                program.rechecked().prelude(),
                stack,
                options,
                new Dice(seed),
                terminal,
                program.usesAdditions());
    }
}
