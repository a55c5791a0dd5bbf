package org.eoc.lang.elaboration;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.ClauseMode;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;

/** Elaborates one clause: (t-continue) or (t-stop). The body of a stop clause is an arm of its {@code try}. */
final class ClauseDraft {
    private final Elaborator file;
    private final CatchClause node;
    private final Optional<NominalType> receiver;
    private final Optional<MethodType> method;
    private final List<TypeVariable> typeParameters;
    private final Variable self;
    private final List<Variable> parameters;
    private final Draft body;

    ClauseDraft(Elaborator file, CatchClause node, Expected ofTry) {
        this.file = file;
        this.node = node;
        Type written = file.annotations().named(node.getReceiver());
        this.receiver = written instanceof ObjectType object ? object.asNominal() : Optional.empty();
        this.method = magicMethod(written).filter(this::hasRightArity);
        this.typeParameters = method.map(this::bindTypeParameters).orElseGet(this::bindInvalidTypeParameters);
        MethodType type = method.map(found -> found.instantiate(typeParameters))
                .orElseGet(() -> MethodHeaders.unknown(List.of(), node.getParams()));
        this.self = file.locals().bind(node.getSelf(), written);
        this.parameters = file.locals().bind(node.getParams(), type.parameters());
        this.body = node.getMode() == ClauseMode.CONTINUE
                ? Draft.done(answer(type.result()))
                : file.expressions().draft(node.getBody(), ofTry).map(typed -> withoutEscape(typed, ofTry));
    }

    private Optional<MethodType> magicMethod(Type written) {
        if (node.getMethod() == null || written == InvalidType.INSTANCE) {
            return Optional.empty();
        }
        Optional<MethodSignature> found =
                receiver.flatMap(nominal -> file.rules().signatures().method(nominal, node.getMethod()));
        if (found.filter(MethodSignature::isMagic).isPresent()) {
            file.table().putSignature(node, found.get());
            return Optional.of(found.get().type());
        }
        if (receiver.isEmpty()) {
            file.report(
                    Code.NOT_MAGIC,
                    file.span(node.getReceiver()),
                    "a clause names exactly one nominal type, and " + Wording.code(written)
                            + (written instanceof TypeVariable ? " is a type variable" : " is not one"));
        } else if (found.isPresent()) {
            file.report(
                    Code.NOT_MAGIC,
                    head(),
                    "`" + written + "." + node.getMethod() + "` is an ordinary method; only a magic one can be caught"
                            + raisedBy(found.get()));
        } else if (!Ancestors.isDamaged(written)) {
            file.report(
                    Code.NOT_MAGIC,
                    file.nameSpan(node),
                    Wording.code(written) + " has no magic method `" + node.getMethod() + "`"
                            + Spelling.hint(
                                    node.getMethod(),
                                    Lineage.of(written.parents()).magicMethods().keySet()));
        }
        return Optional.empty();
    }

    private String raisedBy(MethodSignature ordinary) {
        Effect effect = file.rules().simplification().above(ordinary.type().effect());
        return effect.calls().isEmpty() || effect.isInvalid() ? "" : ", and it raises " + Wording.code(effect);
    }

    private boolean hasRightArity(MethodType type) {
        int given = node.getTypeParams().size();
        boolean typesFit = given == 0 || given == type.typeParameters().size();
        if (typesFit && node.getParams().size() == type.parameters().size()) {
            return true;
        }
        String has = typesFit
                ? Wording.count(type.parameters().size(), "parameter")
                : Wording.count(type.typeParameters().size(), "type parameter");
        int bound = typesFit ? node.getParams().size() : given;
        file.report(
                Code.ARITY,
                head(),
                "`" + node.getMethod() + "` has " + has + ", but this clause binds " + (bound == 0 ? "none" : bound)
                        + (typesFit && bound < type.parameters().size()
                                ? "; write `_` for one that it does not use"
                                : ""));
        return false;
    }

    /** The clause's type parameters have its names and the method's bounds. */
    private List<TypeVariable> bindTypeParameters(MethodType type) {
        if (node.getTypeParams().isEmpty()) {
            return Inference.fresh(type.typeParameters());
        }
        List<TypeVariable> variables = new ArrayList<>();
        Supplier<List<Type>> bounds = Suppliers.memoize(() -> type.boundsAt(variables));
        for (TypeParam parameter : node.getTypeParams()) {
            int index = variables.size();
            variables.add(new TypeVariable(
                    Objects.requireNonNullElse(parameter.getName(), Variable.WILDCARD),
                    () -> bounds.get().get(index)));
            file.typeParameters().bind(parameter, variables.get(index));
        }
        Streams.forEachPair(node.getTypeParams().stream(), variables.stream(), (parameter, variable) -> {
            if (parameter.getBound() != null
                    && !file.rules()
                            .subtyping()
                            .areEqual(file.annotations().type(parameter.getBound()), variable.bound())) {
                file.report(
                        Code.BOUND_VIOLATED,
                        file.span(parameter.getBound()),
                        "a clause catches every instance of `" + node.getMethod() + "`, so `" + variable
                                + "` has the method's bound, " + Wording.code(variable.bound()));
            }
        });
        return List.copyOf(variables);
    }

    private List<TypeVariable> bindInvalidTypeParameters() {
        List<TypeVariable> variables = new ArrayList<>();
        for (TypeParam parameter : node.getTypeParams()) {
            variables.add(new TypeVariable(
                    Objects.requireNonNullElse(parameter.getName(), Variable.WILDCARD), () -> InvalidType.INSTANCE));
            file.typeParameters().bind(parameter, variables.get(variables.size() - 1));
        }
        return variables;
    }

    private Typed answer(Type result) {
        Typed typed = file.expressions()
                .draft(node.getBody(), Expected.required(result))
                .close();
        if (result instanceof TypeVariable variable
                && typeParameters.contains(variable)
                && !file.isSubtype(typed.type(), result)) {
            file.report(
                    Code.TYPE_MISMATCH,
                    file.span(node.getBody()),
                    "`continue` must answer `" + node.getMethod() + "` with a value of whatever "
                            + "type its caller chose, but this is " + Wording.code(typed.type())
                            + "; to end the `try` with it, write `stop`");
        } else {
            file.mismatches().check(node.getBody(), typed.type(), result);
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
                .orElseGet(() -> file.joins().avoiding(typed.type(), typeParameters)));
    }

    /** From the mode to the method's name. */
    Span head() {
        return file.resource().ranges().firstToken(node).through(file.nameSpan(node));
    }

    Optional<Draft> arm() {
        return node.getMode() == ClauseMode.STOP ? Optional.of(body) : Optional.empty();
    }

    Typed body() {
        return body.close();
    }

    /** Empty if the clause has an error in its head. */
    Optional<Clause> core() {
        Clause.Mode mode = node.getMode() == ClauseMode.STOP ? Clause.Mode.STOP : Clause.Mode.CONTINUE;
        return method.map(found -> new Clause(
                mode,
                receiver.orElseThrow(),
                node.getMethod(),
                typeParameters,
                self,
                parameters,
                body().computation(),
                body().effect(),
                file.span(node)));
    }

    Optional<ClauseFilter> filter() {
        return core().map(ClauseFilter::of);
    }
}
