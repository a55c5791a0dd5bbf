package org.eoc.lang.reference;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Alternative;
import org.eoc.api.monad.Task;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.monad.AddedMonad;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.Stopped;
import org.eoc.lang.run.outcome.Outcome;

/**
 * Monadic reduction in a user's monad: each round binds the element to one step. The built-in layers live inside each
 * task.
 */
public final class AddedMonadRun<M> {
    /** By the left unit law, a run may take many steps that raise nothing within one bind. */
    private static final int QUIET_STEPS = 10_000;

    private final UserMonad<M> monad;
    private final AddedMonad added;
    private final RunRequest request;
    private final Machine machine;
    private final Runnable checkStop;
    private final Task firstTask;
    private M element;

    private AddedMonadRun(UserMonad<M> monad, RunRequest request, Branch<Configuration> start, Runnable checkStop) {
        this.monad = monad;
        this.added = request.monad().added().orElseThrow();
        this.request = request;
        this.machine = new Machine(request, checkStop);
        this.checkStop = checkStop;
        this.firstTask = new PendingTask(start, List.of(), start);
        this.element = guarded(() -> monad.unit(firstTask));
    }

    public static AddedMonadRun<?> of(RunRequest request, Branch<Configuration> start, Runnable checkStop) {
        return new AddedMonadRun<>(request.monad().added().orElseThrow().implementation(), request, start, checkStop);
    }

    public Task firstTask() {
        return firstTask;
    }

    /** Runs to the end, or as far as the options say, and records the last element. */
    void run(Recorder recorder) {
        long mostRounds = request.options().steps().orElse(Long.MAX_VALUE);
        List<Alternative> seen = observe();
        try {
            for (long round = 0; round < mostRounds && isWanted(seen, recorder.limit()); seen = observe()) {
                // Observing a lazy monad replays all its binds, so it is done ever more rarely.
                long rounds = 1 + (recorder.limit() == Long.MAX_VALUE ? round / 4 : 0);
                for (long until = Math.min(mostRounds, round + rounds); round < until; round++) {
                    advance(request.options().steps().isPresent() ? 1 : QUIET_STEPS);
                }
            }
        } finally {
            record(seen, recorder);
        }
    }

    public void record(List<Alternative> lines, Recorder recorder) {
        lines.forEach(line -> outcome(line)
                .ifPresentOrElse(outcome -> recorder.add(outcome, BigFraction.ONE), recorder::leaveUnfinished));
    }

    private static boolean isWanted(List<Alternative> lines, long limit) {
        long ended = lines.stream()
                .filter(line -> taskOf(line)
                        .flatMap(task -> Machine.running(task.branch()))
                        .isEmpty())
                .count();
        return ended < lines.size() && ended < limit;
    }

    public static Optional<PendingTask> taskOf(Alternative line) {
        return line.task().map(PendingTask.class::cast);
    }

    /** Empty while its task is running. */
    public Optional<Outcome> outcome(Alternative line) {
        return taskOf(line).isEmpty()
                ? Optional.of(Outcome.value(line.label(), "", false))
                : taskOf(line)
                        .map(PendingTask::branch)
                        .filter(branch -> Machine.running(branch).isEmpty())
                        .map(branch -> machine.outcome(branch).labelled(line.label()));
    }

    public List<Alternative> observe() {
        return guarded(() -> {
            List<Alternative> lines = List.copyOf(monad.observe(element));
            lines.forEach(line -> Objects.requireNonNull(line.label(), "a label"));
            lines.forEach(AddedMonadRun::taskOf);
            return lines;
        });
    }

    /** One round, in which each task takes at least one step and at most that many. */
    public void advance(int mostSteps) {
        checkStop.run();
        Map<Task, M> known = new IdentityHashMap<>();
        element = guarded(() -> monad.bind(
                element, task -> known.computeIfAbsent(task, key -> step(((PendingTask) key).branch(), mostSteps))));
    }

    /** One step of one task, which has come as far as the branch without the monad. The other tasks stay. */
    public void advanceAlone(Task task, Branch<Configuration> reached) {
        Supplier<M> stepped = Suppliers.memoize(() -> step(reached, 1));
        element = guarded(() -> monad.bind(element, other -> other == task ? stepped.get() : monad.unit(other)));
    }

    /** The monad's name for the call at which the built-in layers leave the branch stuck, if it interprets it. */
    public Optional<String> interpreted(Branch<Configuration> branch, List<Rule> rules) {
        return rules.contains(Rule.WRONG)
                        && Machine.running(branch).orElseThrow().active() instanceof Call call
                        && call.receiver().unfolded() instanceof ObjectValue object
                ? added.interpreted(object.parents(), call.method())
                : Optional.empty();
    }

    private M step(Branch<Configuration> start, int mostSteps) {
        Branch<Configuration> branch = start;
        List<Rule> rules = List.of();
        for (int steps = 0; steps < mostSteps && Machine.running(branch).isPresent(); steps++) {
            checkStop.run();
            Machine.Step step = machine.step(branch);
            Optional<String> name = interpreted(branch, step.rules());
            if (name.isPresent()) {
                return monad.run(new RaisedCall(name.get(), branch, request.prelude()));
            }
            rules = step.rules();
            branch = CellCollector.uncrowded(Iterables.getOnlyElement(step.successors()));
        }
        return monad.unit(new PendingTask(branch, rules, start));
    }

    private <T> T guarded(Supplier<T> usersCode) {
        try {
            return usersCode.get();
        } catch (Stopped stopped) {
            throw stopped;
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            throw new MonadFault(added.name(), failure);
        }
    }
}
