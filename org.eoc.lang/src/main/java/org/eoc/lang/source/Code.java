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
    LIMIT_EXCEEDED,
    UNREACHABLE_CLAUSE,
    UNUSED_IMPORT;

    public boolean isError() {
        return this != UNREACHABLE_CLAUSE && this != UNUSED_IMPORT;
    }

    public String severity() {
        return isError() ? "error" : "warning";
    }

    /** The code as users see it, such as {@code effect-not-declared}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
