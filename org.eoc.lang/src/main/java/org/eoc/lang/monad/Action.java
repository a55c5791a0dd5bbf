package org.eoc.lang.monad;

import org.eoc.lang.reduction.Monad;

/**
 * An element of the {@link StackedMonad}: from a world to the branches that follow. The branches come lazily, since
 * a range may be too long to hold.
 */
@FunctionalInterface
public interface Action<A> extends Monad.Of<StackedMonad, A> {
    Iterable<Branch<A>> from(World world);

    static <A> Action<A> of(Monad.Of<StackedMonad, A> element) {
        return (Action<A>) element;
    }
}
