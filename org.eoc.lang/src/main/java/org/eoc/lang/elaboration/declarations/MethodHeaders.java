package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.source.Span;

/** The signatures of the methods of types and object types, with what they leave out filled in. */
public record MethodHeaders(FileContext file, Annotations annotations, TypeParameters variables) {

    /** An inherited method's type as it is declared. Each part reads only the type arguments that it mentions. */
    private record Overridden(MethodType type, Function<Set<TypeVariable>, TypeSubstitution> instantiation) {
        Type parameter(int index) {
            return at(type.parameters().get(index));
        }

        Type result() {
            return at(type.result());
        }

        Effect effect() {
            return type.effect().substitute(instantiation.apply(type.effect().freeVariables()));
        }

        private Type at(Type part) {
            return part.substitute(instantiation.apply(part.freeVariables()));
        }
    }

    static Kind kindOf(Method method) {
        return switch (method.getKind()) {
            case ABS -> Kind.ABS;
            case DEF -> Kind.DEF;
            case MGC -> Kind.MGC;
        };
    }

    public static List<String> namesOf(List<Binder> parameters) {
        return Mapping.of(parameters, parameter -> Objects.requireNonNullElse(parameter.getName(), Variable.WILDCARD));
    }

    /** Stands for the type of a method that cannot be read: it fits every use. */
    public static MethodType unknown(List<TypeVariable> typeParameters, List<Binder> parameters) {
        List<Type> types = Collections.nCopies(parameters.size(), InvalidType.INSTANCE);
        return new MethodType(typeParameters, namesOf(parameters), types, InvalidType.INSTANCE, Effect.INVALID);
    }

    /** The model's type at the method's own type parameters. If their shapes differ, that is an error of its own. */
    public static MethodType aligned(MethodType model, List<TypeVariable> typeParameters, List<Binder> parameters) {
        boolean fits = model.typeParameters().size() == typeParameters.size()
                && model.parameters().size() == parameters.size();
        return fits ? model.instantiate(typeParameters) : unknown(List.of(), parameters);
    }

    /** The owner is the receiver of a magic method's canonical effect. */
    MethodSignature declared(Method node, Lineage lineage, Type owner) {
        List<TypeVariable> typeParameters = variables.of(node.getTypeParams());
        Supplier<Optional<Overridden>> overridden = Suppliers.memoize(() -> overridden(node, typeParameters, lineage));
        List<Type> parameters = new ArrayList<>();
        for (Binder parameter : node.getParams()) {
            parameters.add(
                    parameter.getType() != null
                            ? annotations.type(parameter.getType())
                            : overridden
                                    .get()
                                    .map(method -> method.parameter(parameters.size()))
                                    .orElseGet(() -> parameterNeedsType(parameter)));
        }
        Type result = node.getResult() != null
                ? annotations.type(node.getResult())
                : overridden.get().map(Overridden::result).orElseGet(() -> needsResult(node));
        MethodType type = new MethodType(
                typeParameters, namesOf(node.getParams()), parameters, result, effect(node, owner, overridden));
        MethodSignature signature = new MethodSignature(
                kindOf(node), type.declaredAt(file.nameSpan(node)).annotatedAt(annotation(node, overridden)));
        file.table().putSignature(node, signature);
        return signature;
    }

    private static Optional<Overridden> overridden(Method node, List<TypeVariable> typeParameters, Lineage lineage) {
        Optional<Lineage.Parent> declarer = lineage.declarerOf(node.getName());
        if (declarer.isEmpty()) {
            return lineage.complete()
                    ? Optional.empty()
                    : Optional.of(new Overridden(unknown(List.of(), node.getParams()), any -> TypeSubstitution.EMPTY));
        }
        MethodType type =
                declarer.get().declaration().methods().get(node.getName()).type();
        return Optional.of(
                new Overridden(aligned(type, typeParameters, node.getParams()), declarer.get()::instantiation));
    }

    private Optional<Span> annotation(Method node, Supplier<Optional<Overridden>> overridden) {
        if (node.getKind() == MethodKind.MGC) {
            return Optional.empty();
        }
        return Optional.ofNullable(node.getEffect())
                .map(file::span)
                .or(() -> overridden.get().flatMap(method -> method.type().annotation()));
    }

    private Effect effect(Method node, Type owner, Supplier<Optional<Overridden>> overridden) {
        if (node.getKind() == MethodKind.MGC) {
            return Effect.of(new CallEffect(owner, node.getName(), List.copyOf(variables.of(node.getTypeParams()))));
        }
        if (node.getEffect() != null) {
            return annotations.effect(node.getEffect());
        }
        return overridden
                .get()
                .map(Overridden::effect)
                .orElse(node.getKind() == MethodKind.ABS ? Effect.ANY : Effect.PURE);
    }

    public Type parameterNeedsType(Binder parameter) {
        file.note(parameter, Finding.Gap.NO_PARAMETER_TYPE);
        return InvalidType.INSTANCE;
    }

    private Type needsResult(Method node) {
        file.note(node, Finding.Gap.NO_RESULT_TYPE);
        return InvalidType.INSTANCE;
    }

    /** For objects and object types. Whether no method is magic. */
    public boolean rejectMagic(List<Method> methods) {
        boolean none = true;
        for (Method method : methods) {
            if (method.getKind() == MethodKind.MGC) {
                none = false;
                file.note(method, Finding.Gap.MISPLACED_MAGIC);
            }
        }
        return none;
    }
}
