package org.eoc.lang.syntax;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.ClauseMode;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;

/** Reads what the model's classes have in common. Any part of a half-written node may be null. */
public final class Nodes {
    private Nodes() {}

    /** The name that the node declares, or null. */
    public static String nameOf(EObject node) {
        EStructuralFeature name = node.eClass().getEStructuralFeature("name");
        return name == null ? null : (String) node.eGet(name);
    }

    /** The name that a reference uses, whether or not it resolves; null if it is missing. */
    public static String nameUsedBy(Nominal reference) {
        return EocResource.of(reference).ranges().nameUsedBy(reference);
    }

    /** Whether a name that refers to the target is a value, and not a type. The target may be null. */
    public static boolean isValue(Named target) {
        return target instanceof ValDecl
                || target instanceof Binder
                || target instanceof Method
                || target instanceof NamePattern
                || isFunction(target);
    }

    public static boolean isFunction(EObject node) {
        return node instanceof FunctionDecl || node instanceof LocalFunction;
    }

    /** The reference, if the expression is a name and no more. */
    public static Optional<Nominal> bareName(Expr expr) {
        if (expr instanceof ObjectExpr object
                && !object.isBraced()
                && object.getParents().size() == 1) {
            return Optional.of(object.getParents().get(0));
        }
        return Optional.empty();
    }

    public static List<TypeParam> typeParamsOf(EObject node) {
        return children(node, "typeParams", TypeParam.class);
    }

    public static List<Method> methodsOf(EObject node) {
        return children(node, "methods", Method.class);
    }

    public static List<Nominal> parentsOf(EObject node) {
        return children(node, "parents", Nominal.class);
    }

    public static List<Binder> paramsOf(EObject node) {
        return children(node, "params", Binder.class);
    }

    /** Those of a case, or of a data type that is its one case. */
    public static List<Binder> fieldsOf(EObject node) {
        return children(node, "fields", Binder.class);
    }

    public static List<CaseDecl> casesOf(EObject node) {
        return children(node, "cases", CaseDecl.class);
    }

    /** What the file declares for names to refer to, cases too, in the order of the source. */
    public static List<Named> declaredIn(Program program) {
        List<Named> declared = new ArrayList<>();
        for (Named named : Iterables.filter(program.getDeclarations(), Named.class)) {
            declared.add(named);
            declared.addAll(casesOf(named));
        }
        return declared;
    }

    /** Whether a name in a pattern is a variable unless a case has it. */
    public static boolean mayBind(NamePattern pattern) {
        return pattern.getName() != null
                && !pattern.isApplied()
                && !Character.isUpperCase(pattern.getName().codePointAt(0));
    }

    /** Whether the type is {@code _}. */
    public static boolean isWildcard(TypeExpr node) {
        return node instanceof ObjectTypeExpr object
                && !object.isBraced()
                && object.getParents().size() == 1
                && object.getParents().get(0).getTypeArgs().isEmpty()
                && targetOf(object.getParents().get(0)).isEmpty()
                && Variable.WILDCARD.equals(nameUsedBy(object.getParents().get(0)));
    }

    private static <T> List<T> children(EObject node, String feature, Class<T> kind) {
        EStructuralFeature found = node.eClass().getEStructuralFeature(feature);
        // Asking for an empty list would create it.
        return found == null || !node.eIsSet(found)
                ? List.of()
                : Lists.transform((List<?>) node.eGet(found), kind::cast);
    }

    /** The expressions whose value may be that of a {@code try}. */
    public static List<Expr> armsOf(TryExpr attempt) {
        List<Expr> arms = new ArrayList<>();
        arms.add(attempt.getBinder() == null ? attempt.getBody() : attempt.getFinalExpr());
        attempt.getClauses().stream()
                .filter(clause -> clause.getMode() == ClauseMode.STOP)
                .forEach(clause -> arms.add(clause.getBody()));
        return arms;
    }

    /** Of two methods of one name, the first counts. */
    public static Map<String, Method> byName(List<Method> methods) {
        if (methods.isEmpty()) {
            return Map.of();
        }
        Map<String, Method> named = new LinkedHashMap<>();
        for (Method method : methods) {
            if (method.getName() != null) {
                named.putIfAbsent(method.getName(), method);
            }
        }
        return named;
    }

    /** What the name means, if it links to anything. */
    public static Optional<Named> targetOf(Nominal reference) {
        Named target = reference == null ? null : reference.getTarget();
        return target == null || target.eIsProxy() ? Optional.empty() : Optional.of(target);
    }

    /** What a dispatch throws for a kind of node that it lacks. */
    public static IllegalArgumentException unknownKind(EObject node) {
        return new IllegalArgumentException("no case for " + node.eClass().getName());
    }

    /** Whether the expression is a {@code fun}, or an object with methods of its own. */
    public static boolean hasMethods(Expr node) {
        return node instanceof FunExpr
                || node instanceof ObjectExpr object && !object.getMethods().isEmpty();
    }

    /** Whether the monad may compare its tasks: its parameter is written {@code data A}. */
    public static boolean merges(MonadDecl monad) {
        return monad.getElementParams().stream().anyMatch(TypeParam::isComparable);
    }

    /** Whether the node is the {@code unit}, {@code bind} or {@code observe} of a monad. */
    public static boolean isMemberOfMonad(EObject node) {
        return node instanceof Method method
                && method.eContainer() instanceof MonadDecl
                && MonadDefinition.MEMBERS.contains(String.valueOf(method.getName()));
    }
}
