package org.eoc.lang.elaboration;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Reports a type or an effect that does not fit, on the innermost expression at fault. */
final class Mismatches {
    private final Elaborator file;

    Mismatches(Elaborator file) {
        this.file = file;
    }

    /** Whether the expression's type is below the required one. */
    boolean check(Expr node, Type actual, Type required) {
        if (file.isSubtype(actual, required)) {
            return true;
        }
        if (node != null && !blameParts(node, required)) {
            file.report(
                    Code.TYPE_MISMATCH,
                    file.span(node),
                    "expected " + Wording.code(required) + ", but this is " + Wording.code(actual)
                            + reason(actual, required));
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

    /** The end of a message that says why one type is not below another, where that is not plain. */
    String reason(Type actual, Type required) {
        if (!(required instanceof ObjectType wanted)) {
            return "";
        }
        for (NominalType parent : wanted.parents()) {
            if (!file.isSubtype(actual, parent.asType())) {
                boolean sameName = !Ancestors.instancesOf(parent.declaration(), actual.parents())
                        .isEmpty();
                boolean namesake = Ancestors.of(actual.parents()).stream().anyMatch(type -> type.declaration()
                        .name()
                        .equals(parent.declaration().name()));
                return sameName
                        ? "; type arguments must be equal"
                        : namesake
                                ? "; the expected `" + parent.declaration()
                                        + "` is another type of that name, declared at "
                                        + parent.declaration().span()
                                : "";
            }
        }
        return wanted.methods().entrySet().stream()
                .map(method -> reasonForMethod(
                        actual, method.getKey(), method.getValue().type()))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String reasonForMethod(Type actual, String name, MethodType wanted) {
        Optional<MethodSignature> offered = file.rules().signatures().method(actual, name);
        if (offered.isEmpty()) {
            return ", which has no method `" + name + "`";
        }
        MethodType own = offered.get().type();
        if (offered.get().isMagic()) {
            return "; its `" + name + "` is magic";
        }
        if (!file.rules().subtyping().haveSameInputs(own, wanted)) {
            return "; the parameter types of `" + name + "` must be equal";
        }
        Effect excess = file.rules()
                .subtyping()
                .uncovered(
                        own.effect(), wanted.instantiate(own.typeParameters()).effect());
        return excess.isPure()
                ? ""
                : "; its `" + name + "` may raise " + Wording.code(excess) + ", which is not allowed here";
    }

    /**
     * {@code inherited} is the most that the owner could declare: the effect of what it overrides, or else {@code any}.
     * Only a message asks for it.
     */
    void checkEffect(Raised raised, Effect declared, Supplier<Effect> inherited, String owner) {
        report(raised, declared, excess -> {
            String declare = "declare it with `! "
                    + file.rules()
                            .subtyping()
                            .minimal(file.rules()
                                    .simplification()
                                    .above(declared)
                                    .union(excess)) + "`";
            String handle = excess.isAny()
                    ? "give what is called a narrower effect, so that a `try` can handle it"
                    : "handle it with a `try`";
            String above = file.rules().subtyping().isSubeffect(excess, inherited.get())
                    ? ""
                    : " here and on the method that it overrides";
            return ", which " + owner + " does not declare; " + declare + above + ", or " + handle;
        });
    }

    void checkPure(Raised raised, String val) {
        report(
                raised,
                Effect.PURE,
                excess -> ", but `val " + val
                        + "` must be pure; handle it with a `try`, or declare it on a method in place of the `val`");
    }

    /** One error for each call that is the first to bring in something uncovered. */
    private void report(Raised raised, Effect allowed, Function<Effect, String> remedies) {
        Map<Span, Effect> byCall = new LinkedHashMap<>();
        Effect covered = allowed;
        for (Map.Entry<Effect, Span> origin : raised.origins().entrySet()) {
            if (!file.rules().subtyping().isSubeffect(origin.getKey(), covered)) {
                byCall.merge(origin.getValue(), origin.getKey(), Effect::union);
                covered = covered.union(origin.getKey());
            }
        }
        byCall.forEach((call, excess) -> file.report(
                Code.EFFECT_NOT_DECLARED, call, "this may raise " + Wording.code(excess) + remedies.apply(excess)));
    }
}
