package org.eoc.lang.core;

/** What a signature maps a method name to. */
public record MethodSignature(Kind kind, MethodType type) {
    public boolean isMagic() {
        return kind == Kind.MGC;
    }

    public MethodSignature substitute(TypeSubstitution substitution) {
        return new MethodSignature(kind, type.substitute(substitution));
    }
}
