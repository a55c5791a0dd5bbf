package org.eoc.lang.reference;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Step;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.limit.Chain;
import org.eoc.lang.run.limit.Supremum;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.search.CollectionSchedule;
import org.eoc.lang.run.search.Fuel;
import org.eoc.lang.run.search.ListSearch;
import org.eoc.lang.run.search.RoundSearch;
import org.eoc.lang.run.search.SinglePaths;
import org.eoc.lang.run.search.SuspendedBranch;

/** Runs a program on the reference stepper. */
public final class ReferenceEngine implements Engine, Chain.Source {
    @Override
    public Chain<?> chain(RunRequest request, Recorder recorder) {
        return new SteppedChain(new Machine(request, recorder::checkStop), request.monad());
    }

    @Override
    public void run(RunRequest request, Recorder recorder) {
        Machine machine = new Machine(request, recorder::checkStop);
        Supplier<SuspendedBranch> start = () -> new Stepping(machine, request.monad(), machine.start());
        if (!request.monad().has(Monad.Trait.BRANCHES)) {
            SinglePaths.run(start, request.options(), recorder);
        } else if (request.monad().has(Monad.Trait.LISTS)
                && request.options().steps().isEmpty()) {
            ListSearch.run(start.get(), recorder);
        } else {
            Branches branches = new Branches(machine, request.stack().has(Layer.STATE), new CollectionSchedule());
            RoundSearch<Branch> search = new RoundSearch<>(machine.start(), branches, request, recorder);
            if (request.monad().has(Monad.Trait.WEIGHS)
                    && request.options().steps().isEmpty()) {
                Supremum.run(() -> chain(request, recorder), search::takeRound, request.options(), recorder);
            } else {
                search.run(request.options().steps().orElse(Long.MAX_VALUE));
            }
        }
    }

    /** A branch that goes on by itself, and spends one unit of fuel on each step. */
    private record Stepping(Machine machine, Monad<?> monad, Branch start) implements SuspendedBranch {
        @Override
        public SuspendedBranch.Event advance(Fuel fuel) {
            Branch branch = start;
            while (branch.running().isPresent()) {
                if (fuel.isSpent()) {
                    return new Paused(new Stepping(machine, monad, branch));
                }
                fuel.spend(1);
                Iterator<Branch> successors = successors(machine.step(branch), monad);
                if (!successors.hasNext()) {
                    return new Forked(Collections.emptyIterator());
                }
                branch = successors.next().uncrowded();
                if (successors.hasNext()) {
                    Iterator<Branch> all = Iterators.concat(Iterators.singletonIterator(branch), successors);
                    return new Forked(Iterators.transform(all, next -> new Stepping(machine, monad, next)));
                }
            }
            return new Ended(machine.outcome(branch).orElseThrow());
        }

        private static Iterator<Branch> successors(Step<Branch> step, Monad<?> monad) {
            return Iterators.transform(SteppedChain.linesOf(step, monad).iterator(), line -> line.task()
                    .orElseThrow());
        }
    }

    /** The branches of a search in rounds. */
    private record Branches(Machine machine, boolean hasCells, CollectionSchedule schedule)
            implements RoundSearch.Tasks<Branch> {
        @Override
        public Class<Branch> type() {
            return Branch.class;
        }

        @Override
        public boolean isRunning(Branch branch) {
            return branch.running().isPresent();
        }

        @Override
        public Step<Branch> step(Branch branch) {
            Step<Branch> step = machine.step(branch);
            return hasCells && step instanceof Step.Next ? step.map(Branch::uncrowded) : step;
        }

        @Override
        public Optional<Outcome> outcome(Branch branch) {
            return machine.outcome(branch);
        }

        /** Collecting takes time in the number of cells, so in most rounds branches are compared as they stand. */
        @Override
        public List<Line<Branch>> merged(List<Line<Branch>> lines) {
            List<Line<Branch>> distinct = sums(lines);
            if (!hasCells || distinct.size() < 2 || !schedule.isDue(distinct.size())) {
                return distinct;
            }
            List<Line<Branch>> collected = sums(Lists.transform(distinct, line -> line.map(Branch::collected)));
            if (collected.size() < distinct.size()) {
                schedule.helped(true);
            }
            return collected;
        }

        private static List<Line<Branch>> sums(List<Line<Branch>> lines) {
            if (lines.size() < 2) {
                return lines;
            }
            Map<Map.Entry<World, Configuration>, Line<Branch>> sums = new LinkedHashMap<>();
            lines.forEach(line -> sums.merge(line.task().orElseThrow().asItStands(), line, Line::plus));
            return List.copyOf(sums.values());
        }
    }
}
