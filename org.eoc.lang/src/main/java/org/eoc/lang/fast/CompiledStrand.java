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
import org.eoc.lang.run.Fuel;
import org.eoc.lang.run.Strand;

/**
 * A branch of a compiled program. It backtracks by itself, and goes back to the scheduler only with news or out of
 * fuel.
 */
final class CompiledStrand implements Strand {
    /** Calls for one unit of the scheduler's fuel. */
    private static final int CALLS_PER_UNIT = 64;

    private final Executable program;
    private final Registers cpu;
    /** The choices that have alternatives left, innermost first. */
    private final Deque<Fork> forks = new ArrayDeque<>();
    /** Null if the next thing to do is to backtrack. */
    private Track track;

    private Store store;

    private record Fork(Alternatives alternatives, Frame rest, Store store) {}

    CompiledStrand(Executable program, Track track, Store store) {
        this.program = program;
        this.cpu = program.cpu();
        this.track = track;
        this.store = store;
    }

    @Override
    public Event advance(Fuel fuel) {
        cpu.setStore(store);
        cpu.refuel();
        while (!fuel.isSpent()) {
            if (track == null && !backtrack()) {
                return new Forked(Collections.emptyIterator());
            }
            Signal signal = track.run(cpu);
            if (signal instanceof Signal.Fork fork) {
                fuel.spend(1);
                Frame rest = (Frame) program.uncrowded(track.rest(), null);
                if (program.sharesCells()) {
                    cpu.sharedCells().shareFrames(rest);
                }
                forks.push(new Fork(new Alternatives(fork.choice(), cpu.wellKnown()), rest, cpu.store()));
                track = null;
            } else if (signal instanceof Signal.Reject) {
                track = null;
            } else if (signal instanceof Signal.Pause) {
                fuel.spend(Registers.SLICE / CALLS_PER_UNIT);
                cpu.refuel();
                track = new Track((Frame) program.uncrowded(track.rest(), null), track.value());
            } else {
                Event ended = new Ended(signal == null ? program.returned(track.value()) : program.failed(signal));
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
        track = new Track(fork.rest(), fork.alternatives().next());
        cpu.setStore(fork.store());
        if (!fork.alternatives().hasNext()) {
            forks.pop();
        }
        return true;
    }

    /** Hands the open choices to the scheduler, so that it can be fair to them. */
    private Event withForks(Strand first) {
        List<Strand> strands = new ArrayList<>(List.of(first));
        while (!forks.isEmpty()) {
            CompiledStrand rest = new CompiledStrand(program, null, store);
            rest.forks.push(forks.pop());
            strands.add(rest);
        }
        return new Split(strands);
    }
}
