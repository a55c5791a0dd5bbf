package org.eoc.lang.monad;

import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Value;

/** The exception monad: an element, or the exception that was raised in its place. */
public sealed interface Ending<A> {
    /** No exception was raised. */
    record Normal<A>(A element) implements Ending<A> {}

    /** The receiver of {@code throw} or {@code fail} is the exception. */
    record Thrown<A>(Value exception) implements Ending<A> {
        @Override
        public boolean equals(Object other) {
            return other instanceof Thrown<?> that && AlphaEquivalence.holds(exception, that.exception);
        }

        @Override
        public int hashCode() {
            return exception.footprint().hash();
        }
    }
}
