package org.eoc.lang.core;

import java.util.Objects;

/** What a signature maps a method name to. */
public record MethodSignature(Kind kind, MethodType type) {
    public boolean isMagic() {
        return kind == Kind.MGC;
    }

    public MethodSignature substitute(TypeSubstitution substitution) {
        return new MethodSignature(kind, type.substitute(substitution));
    }

    // Written out, since a record's own two are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof MethodSignature that && kind == that.kind && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, type);
    }
}
