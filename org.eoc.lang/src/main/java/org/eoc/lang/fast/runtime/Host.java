package org.eoc.lang.fast.runtime;

/** Answers the driver of a monad that is written in EOC: the library's {@code _Host}. */
public interface Host {
    /** Its magic methods, but for {@code suspend}. */
    enum Request {
        LINE,
        ENDED,
        IS_TASK,
        FIRST,
        SHARE,
        ADVANCE,
        IS_WAITING,
        ELEMENT_OF,
        RESUME,
        MAY_NEST,
        OBSERVES,
        GOES_ON
    }

    /** An argument that the method lacks is any value. */
    Object answer(Request request, Object first, Object second);
}
