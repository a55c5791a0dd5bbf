package org.eoc.lang.program;

import java.util.Optional;
import org.eoc.lang.fast.FastEngine;
import org.eoc.lang.reference.ReferenceEngine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.RunOptions;

/** Chooses the engine of a run. */
public final class Engines {
    private Engines() {
    }

    /** Only the reference stepper takes the paper's steps, so it runs whatever counts them. */
    public static Engine choose(RunOptions options) {
        boolean stepwise = options.steps().isPresent() || options.engine().equals(Optional.of(RunOptions.EngineKind.REFERENCE));
        return stepwise ? new ReferenceEngine() : new FastEngine(new ReferenceEngine());
    }
}
