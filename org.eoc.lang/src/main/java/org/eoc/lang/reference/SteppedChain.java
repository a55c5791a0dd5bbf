package org.eoc.lang.reference;

import com.google.common.collect.Iterables;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Step;
import org.eoc.lang.run.limit.Chain;

/** A program on the stepper as a Markov chain, whose states are its branches. */
record SteppedChain(Machine machine, Monad<?> monad) implements Chain<Branch> {
    private static final int STEPS_BETWEEN_PAUSES = 64;

    @Override
    public Branch start() {
        return machine.start();
    }

    @Override
    public Move<Branch> from(Branch state) {
        Branch branch = state;
        for (int taken = 0; branch.running().isPresent(); taken++) {
            if (taken == STEPS_BETWEEN_PAUSES) {
                return new Pauses<>(branch.collected());
            }
            Step<Branch> step = machine.step(branch);
            if (!(step instanceof Step.Next<Branch> next)) {
                Iterable<Line<Branch>> lines = linesOf(step, monad);
                return Iterables.isEmpty(lines) ? new Rejects<>() : new Chooses<>(branch, lines);
            }
            branch = next.task();
        }
        return new Ends<>(machine.outcome(branch).orElseThrow());
    }

    /** For a monad whose lines come lazily, and all have tasks. */
    static <E> Iterable<Line<Branch>> linesOf(Step<Branch> step, Monad<E> monad) {
        return Iterables.transform(monad.observe(step.in(monad)), line -> line.map(Branch.class::cast));
    }
}
