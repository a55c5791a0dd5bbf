package org.eoc.lang.ide.symbols;

import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Method;

/** What a name names. */
public enum SymbolKind {
    TYPE,
    ALIAS,
    VAL,
    MAIN,
    METHOD,
    ABSTRACT_METHOD,
    MAGIC_METHOD,
    TYPE_PARAMETER,
    VARIABLE,
    /** A method's implicit receiver. */
    THIS;

    public static SymbolKind of(Kind kind) {
        return kind == Kind.MGC ? MAGIC_METHOD : kind == Kind.ABS ? ABSTRACT_METHOD : METHOD;
    }

    /** For a node that has a name. */
    public static SymbolKind of(EObject node) {
        return switch (node.eClass().getClassifierID()) {
            case EocPackage.TYPE_DECL -> TYPE;
            case EocPackage.ALIAS_DECL -> ALIAS;
            case EocPackage.VAL_DECL -> VAL;
            case EocPackage.MAIN_DECL -> MAIN;
            case EocPackage.METHOD -> of(Kind.valueOf(((Method) node).getKind().name()));
            case EocPackage.TYPE_PARAM -> TYPE_PARAMETER;
            case EocPackage.BINDER -> VARIABLE;
            default ->
                throw new IllegalArgumentException("ide.symbols.SymbolKind.of has no case for "
                        + node.eClass().getName());
        };
    }

    public boolean isMethod() {
        return this == METHOD || this == ABSTRACT_METHOD || this == MAGIC_METHOD;
    }
}
