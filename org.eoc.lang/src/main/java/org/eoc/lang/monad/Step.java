package org.eoc.lang.monad;

import java.util.function.Function;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;

/** What an engine's step of one task comes to. */
public sealed interface Step<T extends Task> {
    /** The step's monadic element. */
    <E> E in(Monad<E> monad);

    <U extends Task> Step<U> map(Function<T, U> change);

    /** The task has gone on without the monad. */
    record Next<T extends Task>(T task) implements Step<T> {
        @Override
        public <E> E in(Monad<E> monad) {
            return monad.unit(task);
        }

        @Override
        public <U extends Task> Step<U> map(Function<T, U> change) {
            return new Next<>(change.apply(task));
        }
    }

    /** The task waits at a magic call that no handler caught. {@code resume} gives it the call's result. */
    record Magic<T extends Task>(Call call, Function<Value, T> resume, Prelude prelude, Dice dice) implements Step<T> {
        @Override
        public <E> E in(Monad<E> monad) {
            return monad.run(this);
        }

        @Override
        public <U extends Task> Step<U> map(Function<T, U> change) {
            return new Magic<>(call, resume.andThen(change), prelude, dice);
        }
    }
}
