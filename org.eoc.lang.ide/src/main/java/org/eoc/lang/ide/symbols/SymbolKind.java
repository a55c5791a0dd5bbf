package org.eoc.lang.ide.symbols;

import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;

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

    /** For a declaration or a binder. */
    public static SymbolKind of(EObject node) {
        if (node instanceof Method method) {
            return method.getKind() == MethodKind.MGC
                    ? MAGIC_METHOD
                    : method.getKind() == MethodKind.ABS ? ABSTRACT_METHOD : METHOD;
        }
        return node instanceof TypeDecl
                ? TYPE
                : node instanceof AliasDecl
                        ? ALIAS
                        : node instanceof ValDecl
                                ? VAL
                                : node instanceof MainDecl
                                        ? MAIN
                                        : node instanceof TypeParam ? TYPE_PARAMETER : VARIABLE;
    }

    public boolean isMethod() {
        return this == METHOD || this == ABSTRACT_METHOD || this == MAGIC_METHOD;
    }
}
