package org.eoc.lang.syntax;

import com.google.common.collect.Iterables;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.StringLiteral;
import org.eoc.lang.eoc.TypeParam;

/** Tells whether a file has syntax that version 1 lacked. Such a file has no results of version 1 to keep. */
public final class Additions {
    private Additions() {}

    public static boolean areWrittenIn(EocResource file) {
        return Iterables.any(file.nodes(), node -> isAddition(node, file));
    }

    private static boolean isAddition(EObject node, EocResource file) {
        return switch (node.eClass().getClassifierID()) {
            case EocPackage.DATA_DECL,
                    EocPackage.EFFECT_DECL,
                    EocPackage.FUNCTION_DECL,
                    EocPackage.LOCAL_FUNCTION,
                    EocPackage.EXTEND_DECL,
                    EocPackage.TEST_DECL,
                    EocPackage.MONAD_DECL,
                    EocPackage.EFFECT_ARG,
                    EocPackage.TUPLE_BINDER,
                    EocPackage.TUPLE_EXPR,
                    EocPackage.MATCH_EXPR,
                    EocPackage.DECIMAL_LITERAL,
                    EocPackage.HOLE -> true;
            case EocPackage.TYPE_PARAM -> ((TypeParam) node).isEffect() || ((TypeParam) node).isComparable();
            case EocPackage.IF_EXPR -> ((IfExpr) node).getElseExpr() == null;
            case EocPackage.PAREN_TYPE_EXPR ->
                ((ParenTypeExpr) node).getResult() == null
                        && ((ParenTypeExpr) node).getTypes().size() != 1;
            case EocPackage.STRING_LITERAL ->
                ((StringLiteral) node).getValue() != null
                        && ((StringLiteral) node).getValue().contains("\r")
                        && file.ranges().of(node).text().replace("\\\\", "").contains("\\r");
            default -> false;
        };
    }
}
