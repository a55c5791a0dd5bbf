package org.eoc.lang.fast.runtime;

/** An activation, on top of the rest. Frames are equal if their activations are, and the rest is the very same. */
public final class Frame implements Continuation {
    private final Activation activation;
    private final Continuation next;
    private final int height;

    /** See {@link SharedCells}. */
    int extent = SharedCells.UNKNOWN;

    /** See {@link Mixer}. Null until it is asked for. */
    Frame interned;

    public Frame(Activation activation, Continuation next) {
        this.activation = activation;
        this.next = next;
        this.height = Continuation.heightOf(next) + 1;
    }

    public Activation activation() {
        return activation;
    }

    public Continuation next() {
        return next;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Frame that && next == that.next && activation.equals(that.activation);
    }

    @Override
    public int hashCode() {
        return 31 * activation.hashCode() + System.identityHashCode(next);
    }
}
