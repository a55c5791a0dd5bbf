package org.eoc.lang.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.run.outcome.Outcome;

/** Takes a trace from one round to the next, and grows its tree. */
interface RoundMaker {
    /** Empty if the round would have more than {@link Trace#MOST_BRANCHES}. */
    Optional<List<Node>> after(List<Node> round);

    /** Those of the latest round, in its order. The function gives that of a node which has ended. */
    List<Outcome> outcomes(List<Node> round, Function<Node, Optional<Outcome>> ofNode);
}
