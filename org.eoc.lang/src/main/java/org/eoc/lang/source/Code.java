package org.eoc.lang.source;

import java.util.Locale;

/** The stable codes of diagnostics. */
public enum Code {
    SYNTAX,
    MISSING_IMPORT,
    UNRESOLVED_NAME,
    AMBIGUOUS_NAME,
    DUPLICATE_NAME,
    CYCLIC_INHERITANCE,
    CYCLIC_DEFINITION,
    CYCLIC_EFFECT,
    INVALID_PARENT,
    CONFLICTING_METHODS,
    INVALID_OVERRIDE,
    ABSTRACT_OBJECT,
    MISPLACED_MAGIC,
    NOT_MAGIC,
    ARITY,
    BOUND_VIOLATED,
    UNKNOWN_METHOD,
    TYPE_MISMATCH,
    CANNOT_INFER,
    EFFECT_NOT_DECLARED,
    INCOMPLETE_MATCH,
    NOT_COMPARABLE,
    UNFILLED_HOLE,
    INVALID_MONAD,
    LIMIT_EXCEEDED,
    UNREACHABLE_CLAUSE(Severity.WARNING),
    UNREACHABLE_CASE(Severity.WARNING),
    INTEGER_DIVISION(Severity.WARNING),
    UNUSED_IMPORT(Severity.WARNING);

    private enum Severity {
        ERROR,
        WARNING
    }

    private final Severity severity;

    Code() {
        this(Severity.ERROR);
    }

    Code(Severity severity) {
        this.severity = severity;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String severity() {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** The code as users see it, such as {@code effect-not-declared}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
