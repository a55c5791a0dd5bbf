package org.eoc.lang.elaboration.facts;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Filtered;
import org.eoc.lang.rules.Signatures;

/**
 * What elaboration found at each node of the model, for the editor's services. A node with an error may have no entry.
 */
public final class TypeTable {
    private final Map<EObject, Typing> typings = new IdentityHashMap<>();
    private final Map<EObject, MethodSignature> signatures = new IdentityHashMap<>();
    private final Map<Expr, Type> expected = new IdentityHashMap<>();
    private final Map<EObject, Effect> allowed = new IdentityHashMap<>();
    private final Map<EObject, Named> targets = new IdentityHashMap<>();
    private final Map<EObject, ObjectType> objects = new IdentityHashMap<>();
    private final Map<Expr, Type> receivers = new IdentityHashMap<>();
    private final Map<Expr, Invocation> invocations = new IdentityHashMap<>();
    private final Map<TryExpr, Handling> handlings = new IdentityHashMap<>();

    /**
     * The type and effect of an expression; the type of a binder, a declaration or a written name; a written effect.
     */
    public record Typing(Type type, Effect effect) {}

    /** A call, written or behind an operator, with its own effect: not that of its operands. */
    public record Invocation(
            Type receiver, String method, MethodSignature signature, List<Type> typeArguments, Effect effect) {}

    /** What a {@code try}, with a filter for each clause, does to the effect of its body. */
    public record Handling(Effect ofBody, List<ClauseFilter> filters, Filtered filtered, Effect ofFinal) {}

    public Optional<Typing> typing(EObject node) {
        return Optional.ofNullable(typings.get(node));
    }

    public Optional<Type> type(EObject node) {
        return typing(node).map(Typing::type);
    }

    /** The type that the context wanted of an expression. */
    public Optional<Type> expected(Expr node) {
        return Optional.ofNullable(expected.get(node));
    }

    /**
     * The type whose methods the node declares: a {@code type}, an object type, or an object, even one with an error.
     */
    public Optional<ObjectType> owner(EObject node) {
        return Optional.ofNullable(objects.get(node))
                .or(() -> type(node).filter(ObjectType.class::isInstance).map(ObjectType.class::cast));
    }

    /** For a method, a {@code fun} or a clause. */
    public Optional<MethodSignature> signature(EObject node) {
        return Optional.ofNullable(signatures.get(node));
    }

    /** The most that a method could declare: the effect of what it overrides, or else {@code any}. */
    public Effect allowedByParents(EObject node, Signatures rules) {
        if (!(node instanceof Method method) || method.eContainer() instanceof ExtendDecl) {
            return Effect.ANY;
        }
        List<NominalType> parents =
                owner(method.eContainer()).map(Type::parents).orElse(List.of());
        MethodType own = signature(method).orElseThrow().type();
        return rules.inherited(
                        method.eContainer() instanceof TypeDecl ? parents.get(0).parents() : parents, method.getName())
                .map(MethodSignature::type)
                .filter(own::hasShapeOf)
                .map(overridden -> overridden.effectAt(own.typeParameters()))
                .orElse(Effect.ANY);
    }

    /** The type that a clause catches calls on; empty if its head has an error. */
    public Optional<NominalType> caught(CatchClause clause) {
        return signature(clause).flatMap(magic -> type(clause.getReceiver())).map(type -> type.parents()
                .get(0));
    }

    /** The type of a call's receiver, also where the method is unknown. */
    public Optional<Type> receiver(Expr call) {
        return Optional.ofNullable(receivers.get(call));
    }

    public Optional<Invocation> invocation(Expr call) {
        return Optional.ofNullable(invocations.get(call));
    }

    public Optional<Handling> handling(TryExpr attempt) {
        return Optional.ofNullable(handlings.get(attempt));
    }

    /** The effect that is declared, inherited or expected for the node's body. It may have holes. */
    public Optional<Effect> allowed(EObject owner) {
        return Optional.ofNullable(allowed.get(owner));
    }

    /** What only elaboration can link: the case that a pattern names, or the extension method that a call runs. */
    public Optional<Named> target(EObject node) {
        return Optional.ofNullable(targets.get(node));
    }

    public void putAllowed(EObject owner, Effect effect) {
        allowed.put(owner, effect);
    }

    public void putTarget(EObject node, Named target) {
        targets.put(node, target);
    }

    /** For a node that is to be elaborated again. */
    public void forget(EObject node) {
        Stream.of(typings, signatures, expected, allowed, objects, handlings).forEach(entries -> entries.remove(node));
        forgetCall(node);
    }

    public void forgetCall(EObject node) {
        Stream.of(receivers, invocations, targets).forEach(entries -> entries.remove(node));
    }

    public void put(EObject node, Type type, Effect effect) {
        typings.put(node, new Typing(type, effect));
    }

    public void putExpected(Expr node, Type type) {
        expected.put(node, type);
    }

    public void putObject(EObject node, ObjectType type) {
        objects.put(node, type);
    }

    public void putSignature(EObject node, MethodSignature signature) {
        signatures.put(node, signature);
    }

    public void putReceiver(Expr call, Type receiver) {
        receivers.putIfAbsent(call, receiver);
    }

    /** Of the two calls behind {@code !=}, the first is kept. */
    public void putInvocation(Expr call, Invocation invocation) {
        invocations.putIfAbsent(call, invocation);
    }

    public void putHandling(TryExpr attempt, Handling handling) {
        handlings.put(attempt, handling);
    }
}
