package org.eoc.lang.fast.runtime;

import java.util.Arrays;

/**
 * An object, or a handler. Each shape has a generated subclass. Instances are immutable, and equal if the
 * terms that they stand for are alpha-equivalent.
 */
public abstract class Instance {
    private int hash;

    /** An object of a run whose branches share cells. Other runs save the space. */
    public abstract static class WithExtent extends Instance {
        /** See {@link SharedCells}. */
        int extent = SharedCells.UNKNOWN;

        protected WithExtent() {}
    }

    protected Instance() {}

    public abstract Layout layout();

    /** What the object has captured, boxed, in the layout's order. */
    public abstract Object[] parts();

    @Override
    public final boolean equals(Object other) {
        return this == other
                || other instanceof Instance that
                        && hashCode() == that.hashCode()
                        && (layout() == that.layout()
                                ? Arrays.equals(parts(), that.parts())
                                : Closure.areCongruent(this, that));
    }

    @Override
    public final int hashCode() {
        if (hash == 0) {
            hash = layout().skeleton().hash(layout().capturedBy(this));
        }
        return hash;
    }
}
