package org.eoc.lang.run;

import java.util.Iterator;
import java.util.List;

/** One branch of a run, as an engine offers it to a scheduler. */
public interface Strand {
    /** Runs until something happens or the fuel is spent. A strand is advanced once; the event says what follows it. */
    Event advance(Fuel fuel);

    /** What a strand came to. */
    sealed interface Event {}

    /** It has an outcome. */
    record Ended(Outcome outcome) implements Event {}

    /** It has become these strands, in order: none if it was rejected. */
    record Forked(Iterator<? extends Strand> alternatives) implements Event {}

    /** It has been through several forks by itself. These strands are what is left, in order, so the oldest is last. */
    record Split(List<Strand> strands) implements Event {}

    /** The fuel ran out. */
    record Paused(Strand rest) implements Event {}
}
