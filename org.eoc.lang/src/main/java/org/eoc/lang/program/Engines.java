package org.eoc.lang.program;

import java.util.Optional;
import org.eoc.lang.fast.FastEngine;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.reference.ReferenceEngine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.source.Wording;

/** Chooses the engine of a run. */
public final class Engines {
    private Engines() {}

    public static Engine choose(RunRequest request) {
        return needOfStepper(request).isPresent() || asksFor(RunOptions.EngineKind.REFERENCE, request)
                ? new ReferenceEngine()
                : new FastEngine();
    }

    /** What to tell a user who asked for the fast engine, and does not get it. */
    public static Optional<String> notice(RunRequest request) {
        return needOfStepper(request)
                .filter(need -> asksFor(RunOptions.EngineKind.FAST, request))
                .map(need -> need + " needs the reference engine, so this run takes that one, and not the fast one");
    }

    /** Only the stepper takes the paper's steps, so it runs whatever counts them. */
    private static Optional<String> needOfStepper(RunRequest request) {
        return request.monad().has(Monad.Trait.COMPILES)
                ? request.options().steps().map(steps -> "--steps")
                : Optional.of("the monad " + Wording.code(request.monad().id()));
    }

    private static boolean asksFor(RunOptions.EngineKind kind, RunRequest request) {
        return request.options().engine().equals(Optional.of(kind));
    }
}
