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
import org.eoc.lang.core.MethodDeclaration;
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
import org.eoc.lang.syntax.WrittenMethod;

/** The signatures of the methods of types and object types, and of functions, with what they leave out filled in. */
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
    MethodSignature declared(WrittenMethod node, Lineage lineage, Type owner) {
        List<TypeVariable> typeParameters =
                node.typeParams().isEmpty() ? inheritedTypeParameters(node, lineage) : variables.of(node.typeParams());
        Supplier<Optional<Overridden>> overridden = Suppliers.memoize(() -> overridden(node, typeParameters, lineage));
        List<Type> parameters = new ArrayList<>();
        for (Binder parameter : node.params()) {
            parameters.add(
                    parameter.getType() != null
                            ? annotations.type(parameter.getType())
                            : overridden
                                    .get()
                                    .map(method -> method.parameter(parameters.size()))
                                    .orElseGet(() -> parameterNeedsType(parameter)));
        }
        Type result = node.result() != null
                ? annotations.type(node.result())
                : overridden.get().map(Overridden::result).orElseGet(() -> needsResult(node));
        MethodType type = new MethodType(
                typeParameters, namesOf(node.params()), parameters, result, effect(node, owner, overridden));
        MethodSignature signature = new MethodSignature(
                node.kind(), type.declaredAt(file.nameSpan(node.node())).annotatedAt(annotation(node, overridden)));
        file.table().putSignature(node.node(), signature);
        return signature;
    }

    /** A header that leaves nothing out does not need the overridden one, which may in turn need it. */
    private static List<TypeVariable> inheritedTypeParameters(WrittenMethod node, Lineage lineage) {
        boolean isWhole = node.result() != null
                && node.effect() != null
                && node.params().stream().allMatch(parameter -> parameter.getType() != null);
        return lineage.declarerOf(node.name())
                .filter(declarer -> node.kind() != Kind.MGC)
                .flatMap(declarer -> {
                    MethodDeclaration above = declarer.declaration().methods().get(node.name());
                    return Optional.of(above)
                            .filter(method ->
                                    !isWhole || !method.typeParameters().isEmpty())
                            .map(MethodDeclaration::type)
                            .filter(type -> !type.typeParameters().isEmpty())
                            .map(type -> type.renamed(declarer.instantiation(type.freeVariables()))
                                    .typeParameters());
                })
                .orElse(List.of());
    }

    private static Optional<Overridden> overridden(
            WrittenMethod node, List<TypeVariable> typeParameters, Lineage lineage) {
        Optional<Lineage.Parent> declarer = lineage.declarerOf(node.name());
        if (declarer.isEmpty()) {
            return lineage.complete()
                    ? Optional.empty()
                    : Optional.of(new Overridden(unknown(List.of(), node.params()), any -> TypeSubstitution.EMPTY));
        }
        MethodType type =
                declarer.get().declaration().methods().get(node.name()).type();
        return Optional.of(new Overridden(aligned(type, typeParameters, node.params()), declarer.get()::instantiation));
    }

    private Optional<Span> annotation(WrittenMethod node, Supplier<Optional<Overridden>> overridden) {
        if (node.kind() == Kind.MGC) {
            return Optional.empty();
        }
        return Optional.ofNullable(node.effect())
                .map(file::span)
                .or(() -> overridden.get().flatMap(method -> method.type().annotation()));
    }

    private Effect effect(WrittenMethod node, Type owner, Supplier<Optional<Overridden>> overridden) {
        if (node.kind() == Kind.MGC) {
            return Effect.of(new CallEffect(owner, node.name(), List.copyOf(variables.of(node.typeParams()))));
        }
        if (node.effect() != null) {
            return annotations.effect(node.effect());
        }
        return overridden.get().map(Overridden::effect).orElse(node.kind() == Kind.ABS ? Effect.ANY : Effect.PURE);
    }

    public Type parameterNeedsType(Binder parameter) {
        file.note(parameter, Finding.Gap.NO_PARAMETER_TYPE);
        return InvalidType.INSTANCE;
    }

    private Type needsResult(WrittenMethod node) {
        file.note(node.node(), Finding.Gap.NO_RESULT_TYPE);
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
