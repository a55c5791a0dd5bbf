package org.eoc.lang.fast.runtime;

/** What remains to be done with a value. It is immutable, so it can be resumed any number of times. Null is the end. */
public sealed interface Continuation permits Frame, Mixture {
    /** The most frames that are left. */
    int height();

    static int heightOf(Continuation continuation) {
        return continuation == null ? 0 : continuation.height();
    }
}
