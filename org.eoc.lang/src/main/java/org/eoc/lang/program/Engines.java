package org.eoc.lang.program;

import org.eoc.lang.reference.ReferenceEngine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.RunOptions;

/** Chooses the engine of a run. */
public final class Engines {
    private Engines() {
    }

    public static Engine choose(RunOptions options) {
        return new ReferenceEngine();
    }
}
