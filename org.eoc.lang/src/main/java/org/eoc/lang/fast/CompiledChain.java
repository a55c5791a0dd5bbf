package org.eoc.lang.fast;

import com.google.common.collect.AbstractIterator;
import java.util.Iterator;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Compaction;
import org.eoc.lang.fast.runtime.Continuation;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Mixer;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.monad.Line;
import org.eoc.lang.run.limit.Chain;

/**
 * A compiled program as a Markov chain. A state has its whole stack, hash-consed, and only the cells that it reaches.
 */
final class CompiledChain implements Chain<CompiledChain.State> {
    /** Calls between two pauses. A loop is found after as many pauses as it has calls, at worst. */
    private static final int FUEL = 1 << 10;

    private final Executable program;
    private final Registers cpu;
    private final Mixer mixer = new Mixer();

    /** The value is what the stack is to be given, or the choice that it waits at. */
    record State(Object value, Frame rest, Store store) {}

    CompiledChain(Executable program) {
        this.program = program;
        this.cpu = program.cpu();
    }

    @Override
    public State start() {
        return new State(Activation.NO_VALUE, program.start(), Store.INITIAL);
    }

    @Override
    public Move<State> from(State state) {
        cpu.setStore(state.store());
        cpu.setFuel(FUEL);
        Trampoline trampoline = new Trampoline(state.rest(), state.value());
        Signal signal = trampoline.run(cpu);
        if (signal instanceof Signal.Pause) {
            return new Pauses<>(stateOf(Activation.NO_VALUE, trampoline.rest()));
        }
        if (signal instanceof Signal.Fork fork) {
            State waiting = stateOf(fork.choice(), trampoline.rest());
            return new Chooses<>(
                    waiting, () -> alternatives(new Alternatives(fork.choice(), cpu.wellKnown()), waiting));
        }
        return signal instanceof Signal.Reject
                ? new Rejects<>()
                : new Ends<>(signal == null ? program.returned(trampoline.value()) : program.failed(signal));
    }

    private State stateOf(Object value, Frame frames) {
        Continuation rest = program.sharesCells()
                ? Compaction.run(cpu, new Compaction.Roots(Activation.NO_VALUE, frames), null)
                        .rest()
                : frames;
        return new State(value, (Frame) mixer.interned(rest), cpu.store());
    }

    private static Iterator<Line<State>> alternatives(Alternatives values, State waiting) {
        return new AbstractIterator<>() {
            @Override
            protected Line<State> computeNext() {
                if (!values.hasNext()) {
                    return endOfData();
                }
                Object value = values.next();
                return Line.of(new State(value, waiting.rest(), waiting.store()), values.chanceOf(value));
            }
        };
    }
}
