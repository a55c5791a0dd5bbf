package org.eoc.lang.fast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.run.search.Fuel;
import org.eoc.lang.run.search.SuspendedBranch;

/**
 * A branch of a compiled program. It backtracks by itself, and goes back to the scheduler only with an outcome,
 * or out of fuel.
 */
final class CompiledBranch implements SuspendedBranch {
    /** Calls for one unit of the scheduler's fuel. */
    private static final int CALLS_PER_UNIT = 64;

    private final Executable program;
    private final Registers cpu;
    /** The choices that have alternatives left, innermost first. */
    private final Deque<Fork> forks = new ArrayDeque<>();
    /** Null if the next thing to do is to backtrack. */
    private Trampoline trampoline;

    private Store store;

    private record Fork(Alternatives alternatives, Frame rest, Store store) {}

    CompiledBranch(Executable program, Trampoline trampoline, Store store) {
        this.program = program;
        this.cpu = program.cpu();
        this.trampoline = trampoline;
        this.store = store;
    }

    @Override
    public Event advance(Fuel fuel) {
        cpu.setStore(store);
        cpu.refuel();
        while (!fuel.isSpent()) {
            if (trampoline == null && !backtrack()) {
                return new Forked(Collections.emptyIterator());
            }
            Signal signal = trampoline.run(cpu);
            if (signal instanceof Signal.Fork fork) {
                fuel.spend(1);
                Frame rest = (Frame) program.uncrowded(trampoline.rest(), null);
                if (program.sharesCells()) {
                    cpu.sharedCells().shareFrames(rest);
                }
                forks.push(new Fork(new Alternatives(fork.choice(), cpu.wellKnown()), rest, cpu.store()));
                trampoline = null;
            } else if (signal instanceof Signal.Reject) {
                trampoline = null;
            } else if (signal instanceof Signal.Pause) {
                fuel.spend(Registers.SLICE / CALLS_PER_UNIT);
                cpu.refuel();
                trampoline = new Trampoline((Frame) program.uncrowded(trampoline.rest(), null), trampoline.value());
            } else {
                Event ended = new Ended(signal == null ? program.returned(trampoline.value()) : program.failed(signal));
                return forks.isEmpty() ? ended : withForks(spare -> ended);
            }
        }
        store = cpu.store();
        return forks.isEmpty() ? new Paused(this) : withForks(this);
    }

    private boolean backtrack() {
        Fork fork = forks.peek();
        if (fork == null) {
            return false;
        }
        trampoline = new Trampoline(fork.rest(), fork.alternatives().next());
        cpu.setStore(fork.store());
        if (!fork.alternatives().hasNext()) {
            forks.pop();
        }
        return true;
    }

    /** Hands the open choices to the scheduler, so that it can be fair to them. */
    private Event withForks(SuspendedBranch first) {
        List<SuspendedBranch> branches = new ArrayList<>(List.of(first));
        while (!forks.isEmpty()) {
            CompiledBranch rest = new CompiledBranch(program, null, store);
            rest.forks.push(forks.pop());
            branches.add(rest);
        }
        return new Split(branches);
    }
}
