package org.eoc.lang.fast;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Compaction;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Host;
import org.eoc.lang.fast.runtime.Mixer;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.fast.runtime.WellKnown;
import org.eoc.lang.monad.Line;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.search.Observations;

/**
 * Runs a program in a monad that is written in EOC. The monad and the library's driver are compiled with the program,
 * and its {@code run}s become the outermost handler. The driver takes the rounds, and asks here for each step of a
 * task, which runs on a stack of its own.
 *
 * <p>By the monad laws a task may take many steps within one bind. The running tasks of a round share a budget of steps
 * equally, and it doubles from round to round, so rounds are few. But tasks that may merge must keep in step, and
 * {@code --limit} must be fair, so then each takes one.
 */
final class CompiledMonad implements Host {
    private static final long FIRST_BUDGET = 1 << 8;
    /** A run that is stopped loses its present round, so none should be long. */
    private static final long LARGEST_BUDGET = 1 << 22;

    private static final long STEPS_PER_SLICE = 1 << 8;

    private final Executable program;
    private final Registers cpu;
    private final Recorder recorder;
    private final Observations observations;
    private final boolean merges;
    private final boolean hasLimit;
    private final Mixer mixer = new Mixer();
    private boolean hasStarted;
    private long budget = FIRST_BUDGET;
    private long stepsLeft;
    private long rounds;
    private long nextObserved;
    private boolean isObserving;
    /** At the last whole observation, and so far in the present one. */
    private long running = 1;

    private long seenRunning;

    CompiledMonad(MonadDefinition monad, RunRequest request, Recorder recorder) {
        this.program = new Executable(driven(monad, request.term(), request.prelude()), request, recorder);
        this.cpu = program.cpu();
        this.recorder = recorder;
        this.observations = new Observations(recorder);
        this.merges = monad.merges();
        this.hasLimit = request.options().limit().isPresent();
        cpu.setHost(this);
    }

    private static Computation driven(MonadDefinition monad, Computation main, Prelude prelude) {
        List<Clause> clauses = Mapping.of(monad.runs(), run -> {
            Variable element = Variable.temporary();
            Call suspend =
                    new Call(prelude.object(MonadDefinition.HOST), "suspend", List.of(), List.of(element), run.span());
            return run.withBody(new Do(run.body(), new Sequel(element, ObjectType.OBJECT, suspend), run.span()));
        });
        Variable result = Variable.temporary();
        Sequel last = new Sequel(result, ObjectType.OBJECT, new Return(result, main.span()));
        Try handled = new Try(
                main, new Handler(clauses, last, ObjectType.OBJECT, new Guarded(Effect.ANY, Effect.ANY)), main.span());
        MethodDefinition apply = new MethodDefinition(
                ObjectType.APPLY,
                MethodType.of(ObjectType.OBJECT, Effect.ANY),
                Variable.wildcard(),
                List.of(),
                handled);
        return monad.drive("start", List.of(new ObjectValue(List.of(), List.of(apply))), prelude);
    }

    /** The driver is pure but for its calls here, so it can only pause. */
    void run() {
        Trampoline driver = new Trampoline(program.start(), Activation.NO_VALUE);
        try {
            do {
                recorder.checkStop();
                cpu.refuel();
            } while (driver.run(cpu) != null);
        } finally {
            observations.record(running > 0);
        }
    }

    @Override
    public Object answer(Request request, Object first, Object second) {
        WellKnown known = cpu.wellKnown();
        return switch (request) {
            case ADVANCE -> advanced((CompiledTask) first);
            case IS_WAITING -> known.bool(((CompiledTask) first).value() instanceof Signal.Suspend);
            case ELEMENT_OF -> ((Signal.Suspend) ((CompiledTask) first).value()).element();
            case RESUME -> resumed((CompiledTask) first, second);
            case MAY_NEST -> known.bool(--stepsLeft > 0);
            case IS_TASK -> known.bool(hasStarted);
            case FIRST -> start();
            case SHARE -> share();
            case LINE -> show((String) first, Optional.of((CompiledTask) second));
            case ENDED -> show((String) first, Optional.empty());
            case OBSERVES -> known.bool(observes());
            case GOES_ON -> known.bool(goesOn());
        };
    }

    private CompiledTask start() {
        hasStarted = true;
        return new CompiledTask(program.start(), Activation.NO_VALUE, Store.INITIAL);
    }

    private Object share() {
        stepsLeft = merges || hasLimit ? 1 : budget / Math.max(1, running);
        return cpu.wellKnown().unit();
    }

    /** To its next call that the monad interprets, its end, or the end of its share. */
    private CompiledTask advanced(CompiledTask task) {
        if (!task.isRunning()) {
            return task;
        }
        // The driver's fuel bounds the JVM's stack, so it must not get the task's.
        int fuel = cpu.fuel();
        cpu.setStore(task.store());
        Trampoline trampoline = new Trampoline(task.rest(), task.value());
        cpu.refuel();
        Signal signal = trampoline.run(cpu);
        for (; signal instanceof Signal.Pause && stepsLeft > STEPS_PER_SLICE; stepsLeft -= STEPS_PER_SLICE) {
            recorder.checkStop();
            cpu.refuel();
            trampoline = new Trampoline((Frame) program.uncrowded(trampoline.rest(), null), trampoline.value());
            signal = trampoline.run(cpu);
        }
        cpu.setFuel(fuel - (Registers.SLICE - cpu.fuel()));
        if (signal instanceof Signal.Suspend suspend) {
            if (program.sharesCells()) {
                cpu.sharedCells().shareFrames(trampoline.rest());
                cpu.sharedCells().share(suspend.element());
            }
            return new CompiledTask(trampoline.rest(), suspend, cpu.store());
        }
        if (signal instanceof Signal.Raise raise) {
            CompiledTask thrown = settled(null, raise.exception());
            return new CompiledTask(null, new Signal.Raise(thrown.value()), thrown.store());
        }
        return signal instanceof Signal.Wrong
                ? new CompiledTask(null, signal, cpu.store())
                : settled(trampoline.rest(), trampoline.value());
    }

    private CompiledTask resumed(CompiledTask waiting, Object result) {
        cpu.setStore(waiting.store());
        return settled(waiting.rest(), result);
    }

    /**
     * A task may be resumed many times, so its cells are shared. One that may be compared has only those that it
     * reaches.
     */
    private CompiledTask settled(Frame rest, Object value) {
        Compaction.Roots roots = new Compaction.Roots(value, rest);
        if (program.sharesCells()) {
            cpu.sharedCells().shareFrames(rest);
            cpu.sharedCells().share(value);
            roots = merges || cpu.store().heap().isCrowded() ? Compaction.run(cpu, roots, null) : roots;
        }
        return new CompiledTask(
                (Frame) (merges ? mixer.interned(roots.rest()) : roots.rest()), roots.value(), cpu.store());
    }

    /** Where rounds are many, observing each could make a run quadratic. */
    private boolean observes() {
        isObserving = !merges || hasLimit || rounds >= nextObserved;
        rounds++;
        nextObserved = isObserving ? rounds + rounds / 4 : nextObserved;
        seenRunning = 0;
        return isObserving;
    }

    private Object show(String label, Optional<CompiledTask> task) {
        if (task.filter(CompiledTask::isRunning).isPresent()) {
            seenRunning++;
        } else {
            int fuel = cpu.fuel();
            observations.add(
                    Outcome.of(new Line<>(label, BigFraction.ONE, task), ended -> Optional.of(ended.outcome(program)))
                            .orElseThrow());
            cpu.setFuel(fuel);
        }
        return cpu.wellKnown().unit();
    }

    private boolean goesOn() {
        if (isObserving) {
            observations.complete();
            running = seenRunning;
            recorder.endRound(running);
        }
        budget = Math.min(LARGEST_BUDGET, 2 * budget);
        return running > 0 && !observations.areEnough();
    }
}
