package org.eoc.lang.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;

/** A method of an object, or the one method of a {@code fun}. What is left out is null. */
public record WrittenMethod(
        EObject node,
        String name,
        List<TypeParam> typeParams,
        List<Binder> params,
        TypeExpr result,
        EffectExpr effect,
        Expr body) {
    /** Those of an object or a {@code fun}. Of two of one name, the first counts. */
    public static List<WrittenMethod> allOf(Expr node) {
        return node instanceof FunExpr function
                ? List.of(of(function))
                : Nodes.byName(Nodes.methodsOf(node)).values().stream()
                        .map(WrittenMethod::of)
                        .toList();
    }

    private static WrittenMethod of(Method node) {
        return new WrittenMethod(
                node,
                node.getName(),
                node.getTypeParams(),
                node.getParams(),
                node.getResult(),
                node.getEffect(),
                node.getBody());
    }

    private static WrittenMethod of(FunExpr node) {
        return new WrittenMethod(
                node,
                ObjectType.APPLY,
                List.of(),
                node.getParams(),
                node.getResult(),
                node.getEffect(),
                node.getBody());
    }
}
