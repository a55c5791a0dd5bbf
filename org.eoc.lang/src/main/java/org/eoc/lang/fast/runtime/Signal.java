package org.eoc.lang.fast.runtime;

import org.eoc.lang.core.Call;
import org.eoc.lang.monad.Choice;

/** Why compiled code is unwinding. Its frames are kept only for a pause and for a fork. */
public sealed interface Signal {
    /** The fuel is spent. Unwinding also empties the JVM's stack, so tail calls and deep recursion need none of it. */
    record Pause() implements Signal {}

    /** The monad is to resume the continuation once for each alternative. */
    record Fork(Choice choice) implements Signal {}

    /** A task waits for the result of an element of a monad that is written in EOC. */
    record Suspend(Object element) implements Signal {}

    /** A stop clause is to run in place of the {@code try} whose handler has that depth. */
    record Stop(int depth, Activation clause) implements Signal {}

    /** The branch ends with no outcome. */
    record Reject() implements Signal {}

    /** The branch ends with an exception. */
    record Raise(Object exception) implements Signal {}

    /** The monad cannot interpret the call. */
    record Wrong(Call call) implements Signal {}
}
