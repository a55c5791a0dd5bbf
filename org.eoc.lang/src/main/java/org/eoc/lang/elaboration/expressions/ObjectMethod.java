package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.declarations.MethodHeaders;
import org.eoc.lang.elaboration.facts.Culprits;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.WrittenMethod;

/** One method of an {@link ObjectLiteral}, from its written header to its core definition. */
final class ObjectMethod {
    private final FileContext file;
    private final Annotations annotations;
    private final WrittenMethod written;
    private final Inference inference;
    private final List<TypeVariable> typeParameters;
    /** The overridden method's type, over the parents' unknowns. */
    private final Optional<MethodType> inherited;
    /** The type that the context expects of the method, perhaps with holes. */
    private final Optional<MethodType> wanted;

    private final boolean firm;
    private final Optional<Effect> declaredEffect;
    private final List<Optional<Type>> declaredParameters;
    /** The result, once it no longer depends on the body. */
    private Optional<Type> result;

    private List<Type> parameters;
    private Variable receiver = Variable.wildcard();
    private List<Variable> variables;
    private Draft body;

    ObjectMethod(
            FileContext file,
            Annotations annotations,
            WrittenMethod written,
            List<NominalType> parents,
            Expected ofObject,
            Inference inference) {
        this.file = file;
        this.annotations = annotations;
        this.written = written;
        this.inference = inference;
        this.firm = ofObject.firm();
        Signatures signatures = file.rules().signatures();
        Optional<MethodSignature> above = signatures.inherited(parents, written.name());
        this.typeParameters = written.typeParams().isEmpty()
                ? above.map(method -> inheritedFrom(method.type())).orElse(List.of())
                : annotations.typeParameters().of(written.typeParams());
        file.trial().ifPresent(blanks -> blanks.bind(typeParameters));
        this.inherited = above.map(this::aligned);
        this.wanted = ofObject.type() == InvalidType.INSTANCE
                ? Optional.of(MethodHeaders.unknown(List.of(), written.params()))
                : signatures.method(ofObject.type(), written.name()).flatMap(model -> wantedOf(model.type()));
        this.declaredParameters = Mapping.of(
                written.params(), param -> Optional.ofNullable(param.getType()).map(annotations::type));
        this.result = Optional.ofNullable(written.result()).map(annotations::type);
        this.declaredEffect = Optional.ofNullable(written.effect()).map(annotations::effect);
        inherited.ifPresent(overridden -> inference.outside(typeParameters, () -> {
            Streams.forEachPair(
                    declaredParameters.stream(),
                    overridden.parameters().stream(),
                    (declared, pattern) -> declared.ifPresent(type -> inference.equal(type, pattern)));
            result.ifPresent(type -> inference.below(type, overridden.result()));
        }));
    }

    /** Their bounds may mention the type arguments of the parents, which must then be known. */
    private List<TypeVariable> inheritedFrom(MethodType overridden) {
        Map<TypeVariable, Type> known = new HashMap<>();
        overridden.typeParameters().stream()
                .flatMap(parameter -> parameter.bound().freeVariables().stream())
                .filter(variable -> !overridden.typeParameters().contains(variable))
                .forEach(variable ->
                        known.put(variable, inference.settle(variable).orElseGet(() -> {
                            inference.equal(variable.bound(), variable);
                            return variable.bound();
                        })));
        return TypeSubstitution.of(known).under(overridden.typeParameters()).renamed(overridden.typeParameters());
    }

    private MethodType aligned(MethodSignature model) {
        return MethodHeaders.aligned(model.type(), typeParameters, written.params());
    }

    /**
     * What the context hopes for need not hold, so it says nothing of a method of another shape, and gives no type that
     * is not well formed under the method's own bounds.
     */
    private Optional<MethodType> wantedOf(MethodType model) {
        if (model.typeParameters().size() != typeParameters.size()
                || model.parameters().size() != written.params().size()) {
            // The mismatch will be reported, and that the parameters have no types would be a second error.
            boolean silences = firm && written.params().stream().anyMatch(parameter -> parameter.getType() == null);
            return silences ? Optional.of(MethodHeaders.unknown(List.of(), written.params())) : Optional.empty();
        }
        MethodType type = model.instantiate(typeParameters);
        if (file.rules()
                .subtyping()
                .areEqual(model.boundsAt(typeParameters), TypeSubstitution.EMPTY.boundsOf(typeParameters))) {
            return Optional.of(type);
        }
        UnaryOperator<Type> usable = part -> Expected.isKnown(part)
                        && file.rules().wellFormedness().ofType(part).isEmpty()
                ? part
                : Expected.HOLE;
        return Optional.of(type.with(Mapping.of(type.parameters(), usable), usable.apply(type.result()), Effect.ANY));
    }

    String name() {
        return written.name();
    }

    boolean declaresEffect() {
        return declaredEffect.isPresent();
    }

    Effect assumedEffect(Map<String, MethodType> assumed) {
        return Optional.ofNullable(assumed.get(name()))
                .map(type -> type.effectAt(typeParameters))
                .orElse(Effect.PURE);
    }

    boolean isAbstract() {
        return written.node() instanceof Method method && method.getKind() == MethodKind.ABS;
    }

    private List<Type> parameters() {
        if (parameters == null) {
            parameters = IntStream.range(0, declaredParameters.size())
                    .mapToObj(this::parameter)
                    .toList();
        }
        return parameters;
    }

    private Type parameter(int index) {
        return declaredParameters
                .get(index)
                .or(() -> inherited.isPresent()
                        ? inference.settle(inherited.get().parameters().get(index))
                        : wanted.map(type -> type.parameters().get(index)).filter(Expected::isKnown))
                .orElseGet(() -> {
                    inherited.ifPresent(overridden -> inference.equal(
                            InvalidType.INSTANCE, overridden.parameters().get(index)));
                    return annotations
                            .headers()
                            .parameterNeedsType(written.params().get(index));
                });
    }

    void elaborateBody(Expressions expressions, Locals locals, Supplier<Type> self) {
        variables = locals.bind(written.params(), parameters());
        receiver = locals.bindReceiver(written.node(), self);
        declaredEffect
                .or(() -> inherited.map(overridden -> inference.outline(overridden.effect())))
                .or(() -> wanted.map(MethodType::effect))
                .ifPresent(effect -> file.table().putAllowed(written.node(), effect));
        boolean tellsParents = result.isEmpty() && inherited.isPresent();
        body = expressions.draft(written.body(), expectation()).map(typed -> {
            if (tellsParents) {
                inference.outside(
                        typeParameters,
                        () -> inference.below(typed.type(), inherited.get().result()));
            }
            inherited.ifPresent(overridden -> inference.outside(
                    typeParameters, () -> inference.below(declaredEffect.orElse(typed.effect()), overridden.effect())));
            return locals.opened(variables, typed);
        });
    }

    private Expected expectation() {
        return result.map(Expected::required)
                .or(() -> inherited.map(overridden -> inference.expectation(overridden.result())))
                .or(() -> wanted.map(type -> new Expected(type.result(), firm)))
                .orElse(Expected.NOTHING);
    }

    void closeBody() {
        if (body.isOpen()) {
            body.close(expectation());
        }
    }

    /** Whether a type argument of the parents can only come from this method's body. */
    boolean awaitsBody() {
        return result.isEmpty()
                && inherited
                        .filter(overridden -> inference.leavesOpen(overridden.result()))
                        .isPresent();
    }

    /** The type as the object's own receiver sees it; empty if the result is to be the body's. */
    Optional<MethodType> typeMeanwhile(TypeSubstitution solution, Optional<Map<String, MethodType>> assumed) {
        result = result.or(() -> inheritedResult(solution)).or(this::wantedResult);
        Effect effect = declaredEffect
                .or(() -> assumed.map(this::assumedEffect))
                .or(() -> inherited.map(overridden -> overridden.effect().substitute(solution)))
                .orElse(Effect.ANY);
        return result.map(known -> typeWith(known, effect));
    }

    private Optional<Type> inheritedResult(TypeSubstitution solution) {
        return inherited.map(overridden -> overridden.result().substitute(solution));
    }

    private Optional<Type> wantedResult() {
        return wanted.map(MethodType::result).filter(Expected::isKnown);
    }

    private MethodType typeWith(Type outcome, Effect effect) {
        return new MethodType(typeParameters, MethodHeaders.namesOf(written.params()), parameters(), outcome, effect)
                .declaredAt(file.nameSpan(written.node()));
    }

    /** (t-meth). A body that does not fit what the context hopes for keeps its own type, and the context decides. */
    MethodDefinition finish(TypeSubstitution solution) {
        Typed typed = body.close();
        Type outcome = result.or(() -> inheritedResult(solution))
                .or(() -> wantedResult().filter(type -> file.isSubtype(typed.type(), type)))
                .orElse(typed.type());
        if (!file.conforms(written.body(), typed.type(), outcome) && written.body() != null) {
            // The mismatch is noted here, and must not be found again from outside.
            file.table().put(written.body(), InvalidType.INSTANCE, typed.effect());
        }
        Optional<Span> annotation = Optional.ofNullable(written.effect()).map(file::span);
        declaredEffect.ifPresent(
                declared -> file.note(written.node(), new Finding.Body(typed.raised(), declared, annotation)));
        if (!typed.effect().isPure()) {
            file.culprits()
                    .noteMethod(
                            file.nameSpan(written.node()),
                            new Culprits.Body(typeParameters, typed.raised(), declaredEffect.isEmpty()));
        }
        Effect effect = declaredEffect
                .map(file.rules().simplification()::above)
                .orElseGet(() -> file.rules().subtyping().minimal(typed.effect()));
        MethodType type = typeWith(outcome, effect).annotatedAt(annotation);
        file.table().putSignature(written.node(), new MethodSignature(Kind.DEF, type));
        return new MethodDefinition(name(), type, receiver, variables, typed.computation());
    }
}
