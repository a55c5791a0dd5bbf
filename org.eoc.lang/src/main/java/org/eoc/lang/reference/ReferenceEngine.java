package org.eoc.lang.reference;

import com.google.common.collect.Iterators;
import java.util.Collections;
import java.util.Iterator;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.search.Fuel;
import org.eoc.lang.run.search.ListSearch;
import org.eoc.lang.run.search.SinglePaths;
import org.eoc.lang.run.search.SuspendedBranch;

/** Runs a program on the reference stepper. */
public final class ReferenceEngine implements Engine {
    @Override
    public void run(RunRequest request, Recorder recorder) {
        Machine machine = new Machine(request, recorder::checkStop);
        if (request.monad().added().isPresent()) {
            AddedMonadRun.of(request, machine.start(), recorder::checkStop).run(recorder);
        } else if (!request.monad().branches()) {
            SinglePaths.run(() -> new Stepping(machine, machine.start()), request.options(), recorder);
        } else if (request.monad().has(Layer.LIST) && request.options().steps().isEmpty()) {
            ListSearch.run(new Stepping(machine, machine.start()), recorder);
        } else {
            new Rounds(machine, request, recorder).run();
        }
    }

    /** A branch that spends one unit of fuel on each step. */
    private record Stepping(Machine machine, Branch<Configuration> start) implements SuspendedBranch {
        @Override
        public Event advance(Fuel fuel) {
            Branch<Configuration> branch = start;
            while (Machine.running(branch).isPresent()) {
                if (fuel.isSpent()) {
                    return new Paused(new Stepping(machine, branch));
                }
                fuel.spend(1);
                Iterator<Branch<Configuration>> successors =
                        machine.step(branch).successors().iterator();
                if (!successors.hasNext()) {
                    return new Forked(Collections.emptyIterator());
                }
                branch = CellCollector.uncrowded(successors.next());
                if (successors.hasNext()) {
                    Iterator<Branch<Configuration>> all =
                            Iterators.concat(Iterators.singletonIterator(branch), successors);
                    return new Forked(Iterators.transform(all, next -> new Stepping(machine, next)));
                }
            }
            return new Ended(machine.outcome(branch));
        }
    }
}
