package org.eoc.lang.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.syntax.Nodes;

/** The binders that enclose a node. */
public final class LocalScope {
    private LocalScope() {}

    /** The name under which a binder is in scope: a method stands for its receiver. */
    public static String nameOf(Named binder) {
        if (binder instanceof Binder variable) {
            return variable.getName();
        }
        return binder instanceof Method ? Variable.THIS : Nodes.nameOf(binder);
    }

    static Optional<Named> find(EObject node, String name) {
        if (Variable.WILDCARD.equals(name)) {
            return Optional.empty();
        }
        for (EObject child = node; child.eContainer() != null; child = child.eContainer()) {
            for (Named binder : boundFor(child)) {
                if (name.equals(nameOf(binder))) {
                    return Optional.of(binder);
                }
            }
        }
        return Optional.empty();
    }

    static Map<String, Named> visible(EObject node) {
        Map<String, Named> visible = new LinkedHashMap<>();
        for (EObject child = node; child.eContainer() != null; child = child.eContainer()) {
            boundFor(child).forEach(binder -> visible.putIfAbsent(nameOf(binder), binder));
        }
        visible.remove(null);
        visible.remove(Variable.WILDCARD);
        return visible;
    }

    /** What the child's container binds in the child. */
    static List<? extends Named> boundFor(EObject child) {
        EObject container = child.eContainer();
        if (container == null) {
            return List.of();
        }
        return switch (container.eClass().getClassifierID()) {
            case EocPackage.DO_EXPR -> inRest((DoExpr) container, child);
            case EocPackage.TRY_EXPR -> inFinal((TryExpr) container, child);
            case EocPackage.FUN_EXPR -> child == ((FunExpr) container).getBody() ? bindersOf(container) : List.of();
            case EocPackage.METHOD ->
                child == ((Method) container).getBody() ? bindersOf(container) : Nodes.typeParamsOf(container);
            case EocPackage.CATCH_CLAUSE -> inClause((CatchClause) container, child);
            case EocPackage.TYPE_DECL, EocPackage.ALIAS_DECL -> Nodes.typeParamsOf(container);
            default -> List.of();
        };
    }

    private static List<Binder> inRest(DoExpr sequence, EObject child) {
        return child == sequence.getRest() && sequence.getBinder() != null ? List.of(sequence.getBinder()) : List.of();
    }

    private static List<Binder> inFinal(TryExpr attempt, EObject child) {
        return child == attempt.getFinalExpr() && attempt.getBinder() != null
                ? List.of(attempt.getBinder())
                : List.of();
    }

    private static List<? extends Named> inClause(CatchClause clause, EObject child) {
        if (child == clause.getBody()) {
            return bindersOf(clause);
        }
        return child == clause.getReceiver() ? List.of() : Nodes.typeParamsOf(clause);
    }

    /** All that a method, a clause or a {@code fun} binds in its body. */
    public static List<Named> bindersOf(EObject owner) {
        List<Named> binders = new ArrayList<>(Nodes.paramsOf(owner));
        if (owner instanceof Method method) {
            binders.add(method.getSelf() == null ? method : method.getSelf());
        } else if (owner instanceof CatchClause clause && clause.getSelf() != null) {
            binders.add(clause.getSelf());
        }
        binders.addAll(Nodes.typeParamsOf(owner));
        return binders;
    }
}
