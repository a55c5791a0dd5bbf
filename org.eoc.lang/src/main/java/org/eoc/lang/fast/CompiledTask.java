package org.eoc.lang.fast;

import java.util.Objects;
import org.eoc.api.monad.Task;
import org.eoc.lang.fast.runtime.Continuation;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Hashes;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.run.outcome.Outcome;

/** What is left of a compiled program, as a monad holds it. Tasks are equal if their stacks, values and stores are. */
final class CompiledTask implements Task {
    private final Frame rest;
    private final Object value;
    private final Store store;
    /** Null until it is asked for. */
    private Outcome outcome;

    private int hash;

    /**
     * @param rest null once it has ended
     * @param value what the stack is to be given; or the {@link Signal} that it has stopped with
     */
    CompiledTask(Frame rest, Object value, Store store) {
        this.rest = rest;
        this.value = value;
        this.store = store;
    }

    Frame rest() {
        return rest;
    }

    Object value() {
        return value;
    }

    Store store() {
        return store;
    }

    boolean isRunning() {
        return rest != null;
    }

    Outcome outcome(Executable program) {
        if (outcome == null) {
            program.cpu().setStore(store);
            outcome = value instanceof Signal signal ? program.failed(signal) : program.returned(value);
        }
        return outcome;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CompiledTask that
                && hashCode() == that.hashCode()
                && Objects.equals(rest, that.rest)
                && value.equals(that.value)
                && store.equals(that.store);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Hashes.of(Continuation.heightOf(rest), rest, value, store) | 1;
        }
        return hash;
    }
}
