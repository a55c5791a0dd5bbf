package org.eoc.lang.elaboration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.AnyAtom;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.EffectAtom;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Reads written effects, and spells out {@code ! T.m} and {@code ! N}. */
final class EffectAnnotations {
    private final Elaborator file;

    EffectAnnotations(Elaborator file) {
        this.file = file;
    }

    Effect effect(EffectExpr node) {
        Effect effect = Effect.PURE;
        for (EffectAtom atom : node.getAtoms()) {
            effect = effect.union(
                    atom instanceof CallAtom call
                            ? callAtom(call)
                            : atom instanceof AnyAtom ? Effect.ANY : Effect.PURE);
        }
        file.table().put(node, ObjectType.OBJECT, effect);
        return effect;
    }

    private Effect callAtom(CallAtom node) {
        Type receiver = file.annotations().named(node.getReceiver());
        List<Type> arguments = file.annotations().types(node.getTypeArgs());
        if (receiver == InvalidType.INSTANCE) {
            return Effect.INVALID;
        }
        if (node.getMethod() == null) {
            return everyMagicMethod(node, receiver);
        }
        Lineage.Parent declarer = arguments.isEmpty()
                ? file.lineages().of(receiver).magicMethods().get(node.getMethod())
                : null;
        return declarer == null
                ? checked(node, new CallEffect(receiver, node.getMethod(), arguments))
                : everyInstance(node, receiver, declarer, node.getMethod());
    }

    /** {@code ! N}. */
    private Effect everyMagicMethod(CallAtom node, Type receiver) {
        boolean nominal =
                receiver instanceof ObjectType object && object.asNominal().isPresent();
        Map<String, Lineage.Parent> magic =
                nominal ? file.lineages().of(receiver).magicMethods() : Map.of();
        if (magic.isEmpty()) {
            file.reporter().later(() -> {
                if (!Ancestors.isDamaged(receiver)) {
                    String reason = nominal ? " has no magic method" : " is not one nominal type";
                    file.report(
                            Code.NOT_MAGIC,
                            file.span(node),
                            Wording.code(receiver) + reason
                                    + ", so alone it names no effect; name one of its methods, as in `"
                                    + Nodes.nameUsedBy(node.getReceiver()) + ".m`");
                }
            });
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
            file.report(
                    Code.ARITY,
                    file.span(node),
                    "a bound of `" + method + "` mentions its type parameters, so no one instance covers all "
                            + "the others; write the type arguments of `" + receiver + "." + method + "`");
            return Effect.INVALID;
        }
        List<Type> bounds = Mapping.of(parameters, parameter -> parameter
                .bound()
                .substitute(declarer.instantiation(parameter.bound().freeVariables())));
        return checked(node, new CallEffect(receiver, method, bounds));
    }

    private Effect checked(CallAtom node, CallEffect call) {
        file.reporter().later(() -> {
            Optional<MethodSignature> method = file.rules().signatures().method(call.receiver(), call.method());
            if (method.isEmpty()) {
                file.violations().reportUnknownMethod(file.nameSpan(node), call.receiver(), call.method(), "");
                return;
            }
            List<TypeVariable> parameters = method.get().type().typeParameters();
            if (parameters.size() != call.typeArguments().size()) {
                file.violations()
                        .reportTypeArity(
                                file.span(node),
                                call.method(),
                                parameters,
                                call.typeArguments().size());
            } else if (file.violations().checkBounds(node, node.getTypeArgs(), parameters, call.typeArguments())) {
                file.cyclicEffects().guard(node, file.span(node), () -> file.rules()
                        .simplification()
                        .of(call));
            }
        });
        return Effect.of(call);
    }
}
