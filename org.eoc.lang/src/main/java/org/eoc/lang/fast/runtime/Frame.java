package org.eoc.lang.fast.runtime;

/** An activation, on top of the rest. Frames are compared by identity. */
public final class Frame implements Continuation {
    private final Activation activation;
    private final Continuation next;
    private final int height;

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
}
