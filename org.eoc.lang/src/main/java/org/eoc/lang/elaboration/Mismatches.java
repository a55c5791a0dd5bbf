package org.eoc.lang.elaboration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Reports a type that does not fit, on the innermost expression at fault. */
final class Mismatches {
    private final Elaborator file;

    /** The end of a message, and the places that it speaks of. */
    record Reason(String text, List<Diagnostic.Related> related) {
        static final Reason NONE = new Reason("");

        Reason(String text) {
            this(text, List.of());
        }
    }

    Mismatches(Elaborator file) {
        this.file = file;
    }

    /** Whether the expression's type is below the required one. */
    boolean check(Expr node, Type actual, Type required) {
        if (file.isSubtype(actual, required)) {
            return true;
        }
        if (node != null
                && !blameParts(node, required)
                && !file.effectErrors().blameCalls(Code.TYPE_MISMATCH, node, actual, required)) {
            Reason reason = reason(actual, required);
            file.report(
                    Code.TYPE_MISMATCH,
                    file.span(node),
                    "expected " + Wording.code(required) + ", but this is " + Wording.code(actual) + reason.text(),
                    reason.related());
        }
        return false;
    }

    /**
     * Reports the parts that give the expression its wrong type, such as the arm of an {@code if}. Whether there are
     * any.
     */
    boolean blameParts(Expr node, Type required) {
        boolean blamed = false;
        for (Map.Entry<Expr, Type> part : requirements(node, required).entrySet()) {
            Optional<Type> actual = file.table().type(part.getKey());
            blamed |= actual.isPresent() && !check(part.getKey(), actual.get(), part.getValue());
        }
        return blamed;
    }

    private Map<Expr, Type> requirements(Expr node, Type required) {
        Map<Expr, Type> parts = new LinkedHashMap<>();
        if (node instanceof DoExpr sequence) {
            parts.put(sequence.getRest(), required);
        } else if (node instanceof ReturnExpr result) {
            parts.put(result.getValue(), required);
        } else if (node instanceof IfExpr conditional) {
            parts.put(conditional.getThenExpr(), required);
            parts.put(conditional.getElseExpr(), required);
        } else if (node instanceof TryExpr attempt) {
            Nodes.armsOf(attempt).forEach(arm -> parts.put(arm, required));
        } else if (node instanceof ListLiteral list) {
            ListLiterals.elementOf(required, file.prelude())
                    .ifPresent(element -> list.getItems().forEach(item -> parts.put(item, element)));
        } else if (node instanceof FunExpr function && function.getResult() == null) {
            resultFor(required, ObjectType.APPLY, function).ifPresent(result -> parts.put(function.getBody(), result));
        } else if (node instanceof ObjectExpr object) {
            object.getMethods().stream()
                    .filter(method -> method.getResult() == null)
                    .forEach(method -> resultFor(required, method.getName(), method)
                            .ifPresent(result -> parts.put(method.getBody(), result)));
        }
        return parts;
    }

    private Optional<Type> resultFor(Type required, String name, EObject method) {
        return file.rules()
                .signatures()
                .method(required, name)
                .map(MethodSignature::type)
                .filter(type -> type.typeParameters().isEmpty()
                        && type.parameters().size() == Nodes.paramsOf(method).size())
                .map(MethodType::result);
    }

    /** Why one type is not below another, where that is not plain. */
    Reason reason(Type actual, Type required) {
        if (!(required instanceof ObjectType wanted)) {
            return Reason.NONE;
        }
        for (NominalType parent : wanted.parents()) {
            if (!file.isSubtype(actual, parent.asType())) {
                boolean sameName = !Ancestors.instancesOf(parent.declaration(), actual.parents())
                        .isEmpty();
                boolean namesake = Ancestors.of(actual.parents()).stream().anyMatch(type -> type.declaration()
                        .name()
                        .equals(parent.declaration().name()));
                return new Reason(
                        sameName
                                ? "; type arguments must be equal"
                                : namesake
                                        ? "; the expected `" + parent.declaration()
                                                + "` is another type of that name, declared at "
                                                + parent.declaration().span()
                                        : "");
            }
        }
        return wanted.methods().entrySet().stream()
                .map(method -> reasonForMethod(
                        actual, method.getKey(), method.getValue().type()))
                .filter(reason -> !reason.equals(Reason.NONE))
                .findFirst()
                .orElse(Reason.NONE);
    }

    private Reason reasonForMethod(Type actual, String name, MethodType wanted) {
        Optional<MethodSignature> offered = file.rules().signatures().method(actual, name);
        if (offered.isEmpty()) {
            return new Reason(", which has no method `" + name + "`");
        }
        MethodType own = offered.get().type();
        if (offered.get().isMagic()) {
            return new Reason("; its `" + name + "` is magic");
        }
        if (!file.rules().subtyping().haveSameInputs(own, wanted)) {
            return new Reason("; the parameter types of `" + name + "` must be equal");
        }
        Effect excess = file.rules()
                .subtyping()
                .uncovered(
                        own.effect(), wanted.instantiate(own.typeParameters()).effect());
        return excess.isPure()
                ? Reason.NONE
                : new Reason(
                        "; its `" + name + "` may raise " + Wording.code(excess) + ", which is not allowed here",
                        EffectErrors.allowance(wanted));
    }
}
