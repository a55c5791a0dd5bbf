package org.eoc.lang.elaboration.expressions;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.declarations.MethodHeaders;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.ClauseMode;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.rules.ClauseFilter;

/** Elaborates one clause: (t-continue) or (t-stop). The body of a stop clause is an arm of its {@code try}. */
final class ClauseDraft {
    private final FileContext file;
    private final CatchClause node;
    private final Optional<NominalType> receiver;
    private final Optional<MethodType> method;
    private final List<TypeVariable> typeParameters;
    private final Variable self;
    private final List<Variable> parameters;
    private final Draft body;

    /** {@code answering} gives the type of a continuing body, from the result of the call. */
    ClauseDraft(
            FileContext file,
            Annotations annotations,
            Locals locals,
            Expressions expressions,
            CatchClause node,
            Expected ofTry,
            UnaryOperator<Type> answering) {
        this.file = file;
        this.node = node;
        Type written = annotations.named(node.getReceiver());
        this.receiver = written instanceof ObjectType object ? object.asNominal() : Optional.empty();
        this.method = magicMethod();
        this.typeParameters = bindTypeParameters(annotations);
        MethodType type = method.map(found -> found.instantiate(typeParameters))
                .orElseGet(() -> MethodHeaders.unknown(List.of(), node.getParams()));
        file.trial().ifPresent(blanks -> blanks.bind(typeParameters));
        this.self = locals.bind(node.getSelf(), written);
        this.parameters = locals.bind(node.getParams(), type.parameters());
        this.body = node.getMode() == ClauseMode.CONTINUE
                ? Draft.done(answer(expressions, answering.apply(type.result())))
                : expressions.draft(node.getBody(), ofTry).map(typed -> withoutEscape(typed, ofTry));
    }

    /** Empty unless the head names a magic method, and binds what that has. */
    private Optional<MethodType> magicMethod() {
        Optional<MethodSignature> found = receiver.filter(any -> node.getMethod() != null)
                .flatMap(nominal -> file.rules().signatures().method(nominal, node.getMethod()))
                .filter(MethodSignature::isMagic);
        found.ifPresent(magic -> file.table().putSignature(node, magic));
        return found.map(MethodSignature::type)
                .filter(type -> type.accepts(
                        node.getTypeParams().size(), node.getParams().size()));
    }

    /** The clause's type parameters have its names and the method's bounds. */
    private List<TypeVariable> bindTypeParameters(Annotations annotations) {
        List<TypeParam> written = node.getTypeParams();
        if (written.isEmpty()) {
            return method.map(type -> Inference.fresh(type.typeParameters())).orElse(List.of());
        }
        List<TypeVariable> variables = new ArrayList<>();
        Supplier<List<Type>> bounds = Suppliers.memoize(() -> method.map(type -> type.boundsAt(variables))
                .orElseGet(() -> Collections.nCopies(written.size(), InvalidType.INSTANCE)));
        for (TypeParam parameter : written) {
            int index = variables.size();
            variables.add(new TypeVariable(
                    Objects.requireNonNullElse(parameter.getName(), Variable.WILDCARD),
                    method.map(type -> type.typeParameters().get(index).sort()).orElse(TypeVariable.Sort.TYPE),
                    () -> bounds.get().get(index)));
            annotations.typeParameters().bind(parameter, variables.get(index));
        }
        Streams.forEachPair(written.stream(), variables.stream(), (parameter, variable) -> {
            if (method.isPresent() && parameter.getBound() != null) {
                file.note(parameter, new Finding.ClauseBound(annotations.type(parameter.getBound()), variable));
            }
        });
        return List.copyOf(variables);
    }

    private Typed answer(Expressions expressions, Type result) {
        Typed typed =
                expressions.draft(node.getBody(), Expected.required(result)).close();
        if (!(node instanceof RunClause)
                && result instanceof TypeVariable variable
                && typeParameters.contains(variable)
                && !file.isSubtype(typed.type(), result)) {
            file.note(node, Finding.Gap.FIXED_ANSWER);
        } else {
            file.conforms(node.getBody(), typed.type(), result);
        }
        return typed;
    }

    /** The clause's type parameters cannot escape into the type of the {@code try}. */
    private Typed withoutEscape(Typed typed, Expected ofTry) {
        if (!typed.type().mentions(typeParameters)) {
            return typed;
        }
        return typed.withType(ofTry.informative()
                .filter(type -> file.isSubtype(typed.type(), type))
                .orElseGet(() -> new Joins(file).avoiding(typed.type(), typeParameters)));
    }

    Optional<Draft> arm() {
        return node.getMode() == ClauseMode.STOP ? Optional.of(body) : Optional.empty();
    }

    Typed body() {
        return body.close();
    }

    /** Empty if the clause has an error in its head. The function gives an arm the type of the {@code try}. */
    Optional<Clause> core(UnaryOperator<Typed> asArm) {
        Clause.Mode mode = node.getMode() == ClauseMode.STOP ? Clause.Mode.STOP : Clause.Mode.CONTINUE;
        return method.map(found -> new Clause(
                mode,
                receiver.orElseThrow(),
                node.getMethod(),
                typeParameters,
                self,
                parameters,
                (mode == Clause.Mode.STOP ? asArm.apply(body()) : body()).computation(),
                body().effect(),
                file.span(node)));
    }

    Optional<ClauseFilter> filter() {
        return core(UnaryOperator.identity()).map(ClauseFilter::of);
    }
}
