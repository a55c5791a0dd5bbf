package org.eoc.lang.fast.runtime;

/** The prelude's objects that the monads answer with. */
public record WellKnown(Object unit, Object yes, Object no, Object noLine, Layout someLine) {
    public Object bool(boolean truth) {
        return truth ? yes : no;
    }
}
