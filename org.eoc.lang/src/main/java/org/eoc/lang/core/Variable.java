package org.eoc.lang.core;

/** A variable. The one object is both the binder and each of its uses. */
public final class Variable implements Value, Name {
    public static final String WILDCARD = "_";
    public static final String THIS = "this";

    private final String name;
    private final boolean written;
    private final Footprint footprint = Footprint.of(this);

    private Variable(String name, boolean written) {
        this.name = name;
        this.written = written;
    }

    public static Variable named(String name) {
        return new Variable(name, true);
    }

    /** A variable that elaboration makes up for an intermediate result. */
    public static Variable temporary() {
        return new Variable("t", false);
    }

    public static Variable wildcard() {
        return new Variable(WILDCARD, false);
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether the user chose the name. */
    public boolean isWritten() {
        return written;
    }

    @Override
    public Footprint footprint() {
        return footprint;
    }

    @Override
    public Value substitute(Substitution substitution) {
        return substitution.imageOf(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
