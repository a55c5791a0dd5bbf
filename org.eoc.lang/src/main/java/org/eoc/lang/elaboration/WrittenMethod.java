package org.eoc.lang.elaboration;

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
record WrittenMethod(
        EObject node,
        String name,
        List<TypeParam> typeParams,
        List<Binder> params,
        TypeExpr result,
        EffectExpr effect,
        Expr body) {
    static WrittenMethod of(Method node) {
        return new WrittenMethod(
                node,
                node.getName(),
                node.getTypeParams(),
                node.getParams(),
                node.getResult(),
                node.getEffect(),
                node.getBody());
    }

    static WrittenMethod of(FunExpr node) {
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
