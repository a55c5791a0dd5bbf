package org.eoc.lang.program;

import java.util.concurrent.ThreadLocalRandom;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;

/** What to run, in which monad, and how far. There is no plan for a program that the kernel refuses. */
public record RunPlan(CheckedProgram program, Definition main, MonadStack monad, RunOptions options) {
    /** Short enough to type again. */
    private static final long LARGEST_SEED = 1_000_000_000;

    public RunPlan {
        program.rechecked();
    }

    /** The seed of the options, or else a new one. */
    public long drawSeed() {
        return options.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(LARGEST_SEED));
    }

    public RunRequest request(long seed, Terminal terminal) {
        return new RunRequest(main.body(), program.prelude(), monad, options, new Dice(seed), terminal);
    }
}
