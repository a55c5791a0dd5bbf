package org.eoc.lang.validation;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.source.Diagnostic;

/** Explains an effect that is not allowed, where its cause lies in an annotation elsewhere. */
record EffectHints(FileContext file) {
    /** Where an {@code any} comes from an effect that was left out. */
    Optional<Diagnostic.Related> sourceOfAny(Place call, Effect excess) {
        MethodSignature called = invocationAt(call.element())
                .map(TypeTable.Invocation::signature)
                .filter(method -> excess.isAny() && method.type().effect().isAny())
                .orElse(null);
        if (called == null) {
            return Optional.empty();
        }
        String advice = " has no effect written, so it may raise `any`; write one after its result, as in `! pure`";
        return called.type().annotation().isPresent()
                ? called.type()
                        .annotation()
                        .filter(span -> span.text().startsWith("("))
                        .map(span -> new Diagnostic.Related(
                                span, "this function type" + advice + ", or `! E` for a parameter `effect E`"))
                : called.type().origin().map(name -> new Diagnostic.Related(name, "this method" + advice));
    }

    private Optional<TypeTable.Invocation> invocationAt(EObject node) {
        return node instanceof Expr call ? file.table().invocation(call) : Optional.empty();
    }

    /**
     * The end of a message, where a {@code try} was meant to take the effect away from an {@code F.apply}, and cannot;
     * or where a bare receiver stayed at its bounds.
     */
    String unhandled(Place call, Effect excess) {
        for (EObject part = call.element(); part.eContainer() != null; part = part.eContainer()) {
            Optional<TryExpr> attempt = part.eContainmentFeature() == EocPackage.Literals.TRY_EXPR__BODY
                    ? Optional.of((TryExpr) part.eContainer()).filter(any -> hasVariable(excess))
                    : part.eContainmentFeature() == EocPackage.Literals.CALL_EXPR__ARGS
                            ? invocationAt(part.eContainer())
                                    .flatMap(callee ->
                                            handlerIn(callee.signature().type(), excess))
                            : Optional.empty();
            Optional<NominalType> caught = attempt.stream()
                    .flatMap(found -> found.getClauses().stream())
                    .flatMap(clause -> file.table().caught(clause).stream())
                    .findFirst();
            if (caught.isPresent()) {
                return ". A `try` takes nothing away from the effect of a type variable; to handle it, write `[effect"
                        + " E](body: () -> R ! "
                        + caught.get() + " | E): R ! E`";
            }
        }
        return excess.calls().stream()
                .filter(raised -> raised.receiver() instanceof ObjectType
                        && raised.receiver().parents().stream()
                                .anyMatch(type -> type.arguments().equals(List.of(ObjectType.OBJECT))))
                .findFirst()
                .map(raised -> ". If another instance was meant, name it at the call, as in `"
                        + raised.receiver().parents().get(0).declaration() + "[T]." + raised.method() + "(…)`")
                .orElse("");
    }

    private static boolean hasVariable(Effect effect) {
        return effect.calls().stream()
                .anyMatch(call -> call.receiver() instanceof TypeVariable variable
                        && !variable.isEffect()
                        && call.method().equals(ObjectType.APPLY));
    }

    /**
     * A {@code try} in the method, if this file has it, with a clause for the excess and a type variable's effect in
     * its body.
     */
    private Optional<TryExpr> handlerIn(MethodType method, Effect excess) {
        if (!hasVariable(method.effect())) {
            return Optional.empty();
        }
        return Streams.stream(Iterables.filter(file.resource().nodes(), TryExpr.class))
                .filter(attempt -> attempt.getClauses().stream().anyMatch(clause -> excess.calls().stream()
                        .anyMatch(raised -> raised.method().equals(clause.getMethod()))))
                .filter(attempt -> file.table()
                        .handling(attempt)
                        .filter(handling -> hasVariable(handling.ofBody()))
                        .isPresent())
                .filter(attempt -> method.origin()
                        .equals(Optional.ofNullable(EcoreUtil2.getContainerOfType(attempt, Named.class))
                                .map(file::nameSpan)))
                .findFirst();
    }
}
