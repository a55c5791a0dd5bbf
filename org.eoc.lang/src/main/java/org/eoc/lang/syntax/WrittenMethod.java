package org.eoc.lang.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;

/** A method, or the one method of a {@code fun} or a function. What is left out is null. */
public record WrittenMethod(
        EObject node,
        String name,
        List<TypeParam> typeParams,
        List<Binder> params,
        TypeExpr result,
        EffectExpr effect,
        Expr body) {
    /** Those of an object, a {@code fun} or a function. Of two of one name, the first counts. */
    public static List<WrittenMethod> allOf(EObject node) {
        return node instanceof FunExpr || Nodes.isFunction(node)
                ? List.of(of(node))
                : Nodes.byName(Nodes.methodsOf(node)).values().stream()
                        .map(WrittenMethod::of)
                        .toList();
    }

    /** The grammar gives the parts of all four kinds the same names. */
    public static WrittenMethod of(EObject node) {
        return new WrittenMethod(
                node,
                node instanceof Method method ? method.getName() : ObjectType.APPLY,
                Nodes.typeParamsOf(node),
                Nodes.paramsOf(node),
                part(node, "result", TypeExpr.class),
                part(node, "effect", EffectExpr.class),
                part(node, "body", Expr.class));
    }

    private static <T> T part(EObject node, String feature, Class<T> kind) {
        return kind.cast(node.eGet(node.eClass().getEStructuralFeature(feature)));
    }

    public Kind kind() {
        return switch (node instanceof Method method ? method.getKind() : MethodKind.DEF) {
            case ABS -> Kind.ABS;
            case DEF -> Kind.DEF;
            case MGC -> Kind.MGC;
        };
    }
}
