package org.eoc.lang.ide.symbols;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Method;

/** What a name names. */
public enum SymbolKind {
    TYPE,
    CASE,
    ALIAS,
    EFFECT,
    VAL,
    FUNCTION,
    LOCAL_FUNCTION,
    /** An {@code extend} block, which only an outline shows. */
    EXTENSION,
    MAIN,
    TEST,
    /** It is read by a method of its name. */
    FIELD,
    METHOD,
    ABSTRACT_METHOD,
    MAGIC_METHOD,
    TYPE_PARAMETER,
    VARIABLE,
    /** A method's implicit receiver, or in a {@code run} the monad. */
    THIS;

    public static SymbolKind of(Kind kind) {
        return kind == Kind.MGC ? MAGIC_METHOD : kind == Kind.ABS ? ABSTRACT_METHOD : METHOD;
    }

    /** For a declaration, or another node that has a name. */
    public static SymbolKind of(EObject node) {
        return switch (node.eClass().getClassifierID()) {
            case EocPackage.TYPE_DECL, EocPackage.DATA_DECL, EocPackage.MONAD_DECL -> TYPE;
            case EocPackage.RUN_CLAUSE -> MAGIC_METHOD;
            case EocPackage.CASE_DECL -> CASE;
            case EocPackage.EFFECT_DECL -> EFFECT;
            case EocPackage.FUNCTION_DECL -> FUNCTION;
            case EocPackage.LOCAL_FUNCTION -> LOCAL_FUNCTION;
            case EocPackage.EXTEND_DECL -> EXTENSION;
            case EocPackage.TEST_DECL -> TEST;
            case EocPackage.ALIAS_DECL -> ALIAS;
            case EocPackage.VAL_DECL -> VAL;
            case EocPackage.MAIN_DECL -> MAIN;
            case EocPackage.METHOD -> of(Kind.valueOf(((Method) node).getKind().name()));
            case EocPackage.TYPE_PARAM -> TYPE_PARAMETER;
            case EocPackage.BINDER, EocPackage.TUPLE_BINDER, EocPackage.NAME_PATTERN ->
                node.eContainer() instanceof DataDecl || node.eContainer() instanceof CaseDecl ? FIELD : VARIABLE;
            default ->
                throw new IllegalArgumentException("ide.symbols.SymbolKind.of has no case for "
                        + node.eClass().getName());
        };
    }

    public boolean isMethod() {
        return this == METHOD || this == ABSTRACT_METHOD || this == MAGIC_METHOD || this == FIELD;
    }

    /** Whether other files can refer to it. */
    public boolean isGlobal() {
        return isMethod() || Set.of(TYPE, CASE, ALIAS, EFFECT, VAL, FUNCTION).contains(this);
    }
}
