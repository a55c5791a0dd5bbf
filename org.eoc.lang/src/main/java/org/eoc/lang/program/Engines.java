package org.eoc.lang.program;

import java.util.Optional;
import org.eoc.lang.fast.FastEngine;
import org.eoc.lang.reference.ReferenceEngine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;

/** Chooses the engine of a run. */
public final class Engines {
    private Engines() {}

    /**
     * Only the reference stepper takes the paper's steps, so it runs whatever counts them, and any monad of a user's.
     */
    public static Engine choose(RunRequest request) {
        RunOptions options = request.options();
        boolean stepwise = request.monad().added().isPresent()
                || options.steps().isPresent()
                || options.engine().equals(Optional.of(RunOptions.EngineKind.REFERENCE));
        return stepwise ? new ReferenceEngine() : new FastEngine(new ReferenceEngine());
    }
}
