package org.eoc.lang.run.limit;

import org.eoc.lang.monad.Line;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;

/**
 * A program under {@code distribution} as a Markov chain. Its states never change, and equal ones have the same future.
 */
public interface Chain<S> {
    S start();

    /** Runs a short while. The same state always pauses at the same place. */
    Move<S> from(S state);

    /** An engine that can offer its programs so. */
    interface Source {
        Chain<?> chain(RunRequest request, Recorder recorder);
    }

    /** What a state comes to. */
    sealed interface Move<S> {}

    /** It has an outcome. */
    record Ends<S>(Outcome outcome) implements Move<S> {}

    /** It is rejected. */
    record Rejects<S>() implements Move<S> {}

    /** It is still on its way. */
    record Pauses<S>(S later) implements Move<S> {}

    /** It waits at a choice. There is at least one alternative, and their weights have one denominator. */
    record Chooses<S>(S waiting, Iterable<Line<S>> alternatives) implements Move<S> {}
}
