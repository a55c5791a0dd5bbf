package org.eoc.lang.core;

/** Writes terms on behalf of a trace or the debugger. */
public interface TermText {
    String of(Term term);

    /** The way down to the part is shown, however deep it is. */
    TermPrinter.Marked of(Computation whole, Computation part);
}
