package org.eoc.lang.elaboration.declarations;

import java.util.List;
import java.util.Map;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.EffectAtom;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.syntax.Nodes;

/** Reads written effects, and spells out {@code ! T.m}, {@code ! N} and named effects. */
record EffectAnnotations(FileContext file, Annotations annotations, Lineages lineages) {

    Effect effect(EffectExpr node) {
        Effect effect = Effect.PURE;
        for (EffectAtom atom : node.getAtoms()) {
            effect = effect.union(
                    switch (atom.eClass().getClassifierID()) {
                        case EocPackage.CALL_ATOM -> callAtom((CallAtom) atom);
                        case EocPackage.ANY_ATOM -> Effect.ANY;
                        case EocPackage.PURE_ATOM, EocPackage.EFFECT_ATOM -> Effect.PURE;
                        default -> throw Nodes.unknownKind(atom);
                    });
        }
        file.table().put(node, ObjectType.OBJECT, effect);
        return effect;
    }

    private Effect callAtom(CallAtom node) {
        if (node.getMethod() == null
                && Nodes.targetOf(node.getReceiver()).orElse(null) instanceof EffectDecl declared) {
            return named(node.getReceiver(), declared);
        }
        Type receiver = annotations.named(node.getReceiver());
        List<Type> arguments = annotations.types(node.getTypeArgs());
        if (receiver == InvalidType.INSTANCE) {
            return Effect.INVALID;
        }
        if (node.getMethod() == null) {
            return receiver instanceof TypeVariable variable && variable.isEffect()
                    ? variable.asEffect()
                    : everyMagicMethod(node, receiver);
        }
        Lineage.Parent declarer =
                arguments.isEmpty() ? lineages.of(receiver).magicMethods().get(node.getMethod()) : null;
        return declarer == null
                ? noted(node, new CallEffect(receiver, node.getMethod(), arguments))
                : everyInstance(node, receiver, declarer, node.getMethod());
    }

    private Effect named(Nominal name, EffectDecl declaration) {
        Declarations.NamedEffect named = annotations.namedEffect(declaration);
        Type carrier = annotations.applied(
                name, new Annotations.Generic(named.parameters(), file.prelude().carrier(named.effect())));
        Effect effect = ObjectType.carriedBy(carrier).orElse(Effect.INVALID);
        file.table().put(name, carrier, effect);
        return effect;
    }

    /** {@code ! N}. */
    private Effect everyMagicMethod(CallAtom node, Type receiver) {
        boolean nominal =
                receiver instanceof ObjectType object && object.asNominal().isPresent();
        Map<String, Lineage.Parent> magic = nominal ? lineages.of(receiver).magicMethods() : Map.of();
        if (magic.isEmpty()) {
            file.note(node, new Finding.NoMagic(receiver));
            return Effect.INVALID;
        }
        return magic.entrySet().stream()
                .map(method -> everyInstance(node, receiver, method.getValue(), method.getKey()))
                .reduce(Effect.PURE, Effect::union);
    }

    /** {@code ! T.m} for a magic method: at the bounds, which cover every instance unless they mention each other. */
    private Effect everyInstance(CallAtom node, Type receiver, Lineage.Parent declarer, String method) {
        List<TypeVariable> parameters =
                declarer.declaration().methods().get(method).typeParameters();
        if (parameters.stream().anyMatch(parameter -> parameter.bound().mentions(parameters))) {
            file.note(node, new Finding.NoWidestInstance(receiver, method));
            return Effect.INVALID;
        }
        List<Type> bounds = Mapping.of(parameters, parameter -> parameter
                .bound()
                .substitute(declarer.instantiation(parameter.bound().freeVariables())));
        return noted(node, new CallEffect(receiver, method, bounds));
    }

    private Effect noted(CallAtom node, CallEffect call) {
        file.note(node, new Finding.WrittenCall(call));
        return Effect.of(call);
    }
}
