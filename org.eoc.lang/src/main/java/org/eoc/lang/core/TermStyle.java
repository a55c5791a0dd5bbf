package org.eoc.lang.core;

/**
 * How a {@link TermPrinter} lays a term out.
 *
 * @param multiline whether methods, clauses and {@code do}s get lines of their own, and a {@code val} its name
 * @param brief whether big objects and types are abbreviated, so that the text is no longer source
 * @param depth how many levels of computations are shown; deeper ones are "…"
 */
public record TermStyle(boolean multiline, boolean brief, int depth) {
    public static final TermStyle EXACT = new TermStyle(false, false, Integer.MAX_VALUE);
    public static final TermStyle SOURCE = new TermStyle(true, false, Integer.MAX_VALUE);
    public static final TermStyle BRIEF = new TermStyle(false, true, 12);
    public static final TermStyle OUTLINE = new TermStyle(false, true, 2);
}
