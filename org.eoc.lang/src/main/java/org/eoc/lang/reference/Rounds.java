package org.eoc.lang.reference;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.search.CollectionSchedule;

/**
 * The paper's small-step reduction on monadic configurations: in each round every branch takes one step. After n
 * rounds the branches that have ended are the n-th approximation of the infinitary semantics; once all have, they
 * are the finitary one.
 */
final class Rounds {
    private final Machine machine;
    private final Recorder recorder;
    private final boolean weighs;
    private final boolean hasCells;
    private final long mostRounds;
    private final CollectionSchedule schedule = new CollectionSchedule();
    /** Under {@code list}, a branch that has ended keeps its place until the run is over. */
    private final Map<Branch<Configuration>, Outcome> ended = new IdentityHashMap<>();

    private List<Branch<Configuration>> branches;

    Rounds(Machine machine, RunRequest request, Recorder recorder) {
        this.machine = machine;
        this.recorder = recorder;
        this.weighs = request.monad().has(Layer.DISTRIBUTION);
        this.hasCells = request.monad().has(Layer.STATE);
        this.mostRounds = request.options().steps().orElse(Long.MAX_VALUE);
        this.branches = List.of(machine.start());
    }

    void run() {
        try {
            for (long round = 0; round < mostRounds && isWanted(); round++) {
                List<Branch<Configuration>> next = new ArrayList<>();
                branches.forEach(branch -> step(branch, next));
                branches = weighs ? merged(next) : next;
                recorder.endRound(branches.size());
            }
        } finally {
            for (Branch<Configuration> branch : branches) {
                Optional.ofNullable(ended.get(branch))
                        .ifPresentOrElse(outcome -> recorder.add(outcome, branch.weight()), recorder::leaveUnfinished);
            }
        }
    }

    private List<Branch<Configuration>> merged(List<Branch<Configuration>> all) {
        List<Branch<Configuration>> distinct = Branch.merged(all);
        if (!hasCells || distinct.size() < 2 || !schedule.isDue(distinct.size())) {
            return distinct;
        }
        List<Branch<Configuration>> collected =
                Branch.merged(distinct.stream().map(CellCollector::collected).toList());
        if (collected.size() < distinct.size()) {
            schedule.paid(true);
        }
        return collected;
    }

    private boolean isWanted() {
        return branches.size() > ended.size() && ended.size() < recorder.limit() && !recorder.hasEnough();
    }

    private void step(Branch<Configuration> branch, List<Branch<Configuration>> next) {
        if (ended.containsKey(branch)) {
            next.add(branch);
            return;
        }
        Iterator<Branch<Configuration>> successors =
                machine.step(branch).successors().iterator();
        if (!successors.hasNext()) {
            recorder.reject(branch.weight());
        }
        successors.forEachRemaining(successor -> {
            recorder.checkStop();
            if (Machine.running(successor).isPresent()) {
                next.add(CellCollector.uncrowded(successor));
            } else if (weighs) {
                recorder.add(machine.outcome(successor), successor.weight());
            } else {
                ended.put(successor, machine.outcome(successor));
                next.add(successor);
            }
        });
    }
}
