package org.eoc.lang.run.search;

import java.util.Iterator;
import java.util.List;
import org.eoc.lang.run.outcome.Outcome;

/** A branch that waits for its turn, as an engine offers it to a search. */
public interface SuspendedBranch {
    /** Runs until something happens or the fuel is spent. A branch is advanced once; the event says what follows it. */
    Event advance(Fuel fuel);

    /** What a branch came to. */
    sealed interface Event {}

    /** It has an outcome. */
    record Ended(Outcome outcome) implements Event {}

    /** It has become these branches, in order: none if it was rejected. */
    record Forked(Iterator<? extends SuspendedBranch> alternatives) implements Event {}

    /** It has been through several forks by itself. These branches are left, in order, so the oldest is last. */
    record Split(List<SuspendedBranch> branches) implements Event {}

    /** The fuel ran out. */
    record Paused(SuspendedBranch rest) implements Event {}
}
