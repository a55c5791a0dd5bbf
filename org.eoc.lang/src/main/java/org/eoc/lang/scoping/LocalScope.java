package org.eoc.lang.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.syntax.Nodes;

/** The binders that enclose a node. */
public final class LocalScope {
    /** For each construct that binds variables, the part in which they are in scope. */
    private static final Set<EReference> BODIES = Set.of(
            EocPackage.Literals.DO_EXPR__REST,
            EocPackage.Literals.TRY_EXPR__FINAL_EXPR,
            EocPackage.Literals.FUN_EXPR__BODY,
            EocPackage.Literals.METHOD__BODY,
            EocPackage.Literals.FUNCTION_DECL__BODY,
            EocPackage.Literals.LOCAL_FUNCTION__BODY,
            EocPackage.Literals.ARM__GUARD,
            EocPackage.Literals.ARM__BODY,
            EocPackage.Literals.CATCH_CLAUSE__BODY);

    private LocalScope() {}

    /**
     * The name under which a binder is in scope: a method stands for its receiver, and in a {@code run} the monad does.
     */
    public static String nameOf(Named binder) {
        if (binder instanceof Binder variable) {
            return variable.getName();
        }
        return binder instanceof Method || binder instanceof MonadDecl ? Variable.THIS : Nodes.nameOf(binder);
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

    /** By name, innermost first. */
    public static Map<String, Named> visible(EObject node) {
        Map<String, Named> visible = new LinkedHashMap<>();
        for (EObject child = node; child.eContainer() != null; child = child.eContainer()) {
            boundFor(child).forEach(binder -> visible.putIfAbsent(nameOf(binder), binder));
        }
        visible.remove(null);
        visible.remove(Variable.WILDCARD);
        return visible;
    }

    /** What the child's container binds in the child. Type parameters reach all but the receiver of a clause. */
    static List<? extends Named> boundFor(EObject child) {
        EReference part = child.eContainmentFeature();
        if (part == null || part == EocPackage.Literals.CATCH_CLAUSE__RECEIVER) {
            return List.of();
        }
        if (part == EocPackage.Literals.MONAD_DECL__ELEMENT) {
            return ((MonadDecl) child.eContainer()).getElementParams();
        }
        return BODIES.contains(part) ? bindersOf(child.eContainer()) : Nodes.typeParamsOf(child.eContainer());
    }

    /** All that the construct binds in its body: parameters, any other variables, and type parameters. */
    public static List<Named> bindersOf(EObject owner) {
        List<Named> binders = new ArrayList<>();
        Nodes.paramsOf(owner).forEach(parameter -> addVariables(parameter, binders));
        for (EReference part : owner.eClass().getEAllContainments()) {
            if (part.getEType() == EocPackage.Literals.BINDER && !part.isMany() && owner.eIsSet(part)) {
                addVariables((Binder) owner.eGet(part), binders);
            }
        }
        if (owner instanceof Method method && method.getSelf() == null) {
            binders.add(method);
        } else if (owner instanceof RunClause && owner.eContainer() instanceof MonadDecl monad) {
            binders.add(monad);
        } else if (owner instanceof LocalFunction function) {
            binders.add(function);
        } else if (owner instanceof DoExpr sequence && sequence.getFunction() != null) {
            binders.add(sequence.getFunction());
        } else if (owner instanceof Arm arm && arm.getPattern() != null) {
            addVariables(arm.getPattern(), binders);
        }
        binders.addAll(Nodes.typeParamsOf(owner));
        return binders;
    }

    /** Those of a binder or a pattern, from the left. */
    private static void addVariables(EObject node, List<Named> variables) {
        if (node instanceof TupleBinder tuple) {
            tuple.getParts().forEach(part -> addVariables(part, variables));
        } else if (node instanceof Binder || node instanceof NamePattern name && Nodes.mayBind(name)) {
            variables.add((Named) node);
        } else {
            node.eContents().forEach(part -> addVariables(part, variables));
        }
    }
}
