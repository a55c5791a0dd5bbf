package org.eoc.lang.core;

import java.util.Optional;
import org.eoc.lang.source.Span;

/** A variable. The one object is both the binder and each of its uses. */
public final class Variable implements Value, Name {
    public static final String WILDCARD = "_";
    public static final String THIS = "this";

    private final String name;
    private final Role role;
    private final Span place;
    private final Footprint footprint = Footprint.of(this);

    /** What the variable is to the source. Traces and the debugger go by it; the calculus does not. */
    public enum Role {
        /** The user chose its name. The place of one in a pattern is its arm. */
        WRITTEN,
        WILDCARD,
        /** An intermediate result. Its place is the expression that gives it. */
        TEMPORARY,
        /** A tuple that is taken apart. Its place is the binder. */
        TUPLE,
        /** The unused receiver of a method that is an arm of an {@code if} or a match. Its place names the case. */
        ARM
    }

    private Variable(String name, Role role, Span place) {
        this.name = name;
        this.role = role;
        this.place = place;
    }

    public static Variable named(String name) {
        return new Variable(name, Role.WRITTEN, null);
    }

    public static Variable ofPattern(String name, Span arm) {
        return new Variable(name, Role.WRITTEN, arm);
    }

    /** A variable that elaboration makes up for an intermediate result. */
    public static Variable temporary() {
        return temporary(null);
    }

    public static Variable temporary(Span expression) {
        return new Variable("t", Role.TEMPORARY, expression);
    }

    public static Variable tuple(Span binder) {
        return new Variable("t", Role.TUPLE, binder);
    }

    public static Variable ofArm(Span caseName) {
        return new Variable(WILDCARD, Role.ARM, caseName);
    }

    public static Variable wildcard() {
        return new Variable(WILDCARD, Role.WILDCARD, null);
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether the user chose the name. */
    public boolean isWritten() {
        return role == Role.WRITTEN;
    }

    public Role role() {
        return role;
    }

    public Optional<Span> place() {
        return Optional.ofNullable(place);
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
