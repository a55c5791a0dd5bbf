package org.eoc.lang.ide.text;

import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.EocPackage;

/** How a kind of node stands in the text, for the formatter and for folding. */
public enum Layout {
    /** It can be folded. */
    FOLDS,
    /** It is one of a list in braces, with no separator. */
    MEMBER,
    /** It starts with a keyword, under which its later keywords go when they lead a line. */
    HANGS,
    /** It hangs, and its last part goes on with a chain whose links stay level, as after {@code ;} and {@code else}. */
    CHAINS;

    /** False for null. */
    public boolean holdsFor(EObject node) {
        return node != null && of(node.eClass()).contains(this);
    }

    public static Set<Layout> of(EClass kind) {
        return switch (kind.getClassifierID()) {
            case EocPackage.TYPE_DECL,
                    EocPackage.DATA_DECL,
                    EocPackage.EFFECT_DECL,
                    EocPackage.FUNCTION_DECL,
                    EocPackage.LOCAL_FUNCTION,
                    EocPackage.EXTEND_DECL,
                    EocPackage.MONAD_DECL,
                    EocPackage.TEST_DECL,
                    EocPackage.MATCH_EXPR,
                    EocPackage.ALIAS_DECL,
                    EocPackage.VAL_DECL,
                    EocPackage.MAIN_DECL,
                    EocPackage.OBJECT_EXPR,
                    EocPackage.LIST_LITERAL -> Set.of(FOLDS);
            case EocPackage.METHOD, EocPackage.ARM, EocPackage.RUN_CLAUSE -> Set.of(FOLDS, MEMBER);
            case EocPackage.CATCH_CLAUSE, EocPackage.CASE_DECL -> Set.of(MEMBER);
            case EocPackage.TRY_EXPR -> Set.of(FOLDS, HANGS);
            case EocPackage.DO_EXPR, EocPackage.IF_EXPR -> Set.of(HANGS, CHAINS);
            case EocPackage.PROGRAM,
                    EocPackage.IMPORT,
                    EocPackage.TYPE_PARAM,
                    EocPackage.BINDER,
                    EocPackage.TUPLE_BINDER,
                    EocPackage.EFFECT_ARG,
                    EocPackage.NAME_PATTERN,
                    EocPackage.INT_PATTERN,
                    EocPackage.STRING_PATTERN,
                    EocPackage.TUPLE_PATTERN,
                    EocPackage.LIST_PATTERN,
                    EocPackage.TUPLE_EXPR,
                    EocPackage.HOLE,
                    EocPackage.DECIMAL_LITERAL,
                    EocPackage.NOMINAL,
                    EocPackage.OBJECT_TYPE_EXPR,
                    EocPackage.PAREN_TYPE_EXPR,
                    EocPackage.EFFECT_EXPR,
                    EocPackage.PURE_ATOM,
                    EocPackage.ANY_ATOM,
                    EocPackage.CALL_ATOM,
                    EocPackage.RETURN_EXPR,
                    EocPackage.FUN_EXPR,
                    EocPackage.BINARY_EXPR,
                    EocPackage.UNARY_EXPR,
                    EocPackage.CALL_EXPR,
                    EocPackage.INT_LITERAL,
                    EocPackage.STRING_LITERAL -> Set.of();
            // A syntax error can leave a node of no particular kind.
            case EocPackage.DECLARATION,
                    EocPackage.EXPR,
                    EocPackage.TYPE_EXPR,
                    EocPackage.EFFECT_ATOM,
                    EocPackage.PATTERN -> Set.of();
            default -> throw new IllegalArgumentException("ide.text.Layout.of has no case for " + kind.getName());
        };
    }
}
