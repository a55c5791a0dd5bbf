package org.eoc.lang.checker;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.rules.WellFormedness;

/**
 * The figures "Typing rules for values and expressions" and "Typing rules for method and type declarations", with
 * no inference. It throws {@link IllTypedException} where no rule applies.
 */
public final class CoreChecker {
    private final Rules rules;
    private final Prelude prelude;
    private final Map<Variable, Type> environment = new HashMap<>();
    /** A run copies one value to many places, and keeps it for many steps. */
    private final Map<ObjectValue, Derivation> closedObjects = new IdentityHashMap<>();

    public CoreChecker(Rules rules, Prelude prelude) {
        this.rules = rules;
        this.prelude = prelude;
    }

    /** (t-ntype): the derivations of the defined methods. */
    public List<Derivation> check(TypeDeclaration declaration) {
        WellFormedness wellFormed = rules.wellFormedness();
        declaration.typeParameters().forEach(parameter -> require("t-ntype", wellFormed.ofType(parameter.bound())));
        Map<String, MethodSignature> own = Maps.transformValues(declaration.methods(), MethodDeclaration::signature);
        require("t-ntype", wellFormed.ofType(new ObjectType(declaration.parents(), own)));
        return declaration.methods().values().stream()
                .flatMap(method -> method.definition().stream())
                .map(method -> check(declaration.selfType().asType(), method))
                .toList();
    }

    /** (t-meth). */
    public Derivation check(Type self, MethodDefinition method) {
        MethodType type = method.type();
        Derivation body = under(
                method.self(), self, () -> under(method.parameters(), type.parameters(), () -> check(method.body())));
        requireSubtype("t-meth", body.type(), type.result());
        require(
                "t-meth",
                rules.subtyping().isSubeffect(body.effect(), type.effect()),
                () -> body.effect() + " is not below " + type.effect());
        return new Derivation(
                "t-meth",
                new Derivation.OfMethod(method),
                type.result(),
                type.effect(),
                List.of(body),
                () -> List.of(
                        new SideCondition.Subtype(body.type(), type.result()),
                        new SideCondition.Subeffect(body.effect(), type.effect())));
    }

    public Derivation check(Value value) {
        if (value instanceof Variable variable) {
            require("t-var", environment.get(variable) != null, () -> variable + " is not bound");
            return axiom("t-var", value, environment.get(variable));
        }
        if (value instanceof ObjectValue object) {
            return closedObjects.containsKey(object) ? closedObjects.get(object) : object(object);
        }
        if (value instanceof NamedValue named) {
            return axiom("t-val", value, named.type());
        }
        if (value instanceof RefValue ref) {
            return axiom("t-ref", value, prelude.type("Ref", ref.content()));
        }
        return axiom("t-literal", value, value instanceof IntValue ? prelude.intType() : prelude.stringType());
    }

    public Derivation check(Computation computation) {
        if (computation instanceof Call call) {
            return invocation(call);
        }
        if (computation instanceof Return result) {
            Derivation value = check(result.value());
            return derive("t-ret", result, value.type(), Effect.PURE, List.of(value), List::of);
        }
        if (computation instanceof Do sequence) {
            Derivation first = check(sequence.first());
            Derivation rest = sequel("t-do", first.type(), sequence.sequel());
            return derive(
                    "t-do", sequence, rest.type(), first.effect().union(rest.effect()), List.of(first, rest), List::of);
        }
        if (computation instanceof Try attempt) {
            return attempt(attempt);
        }
        if (computation instanceof LiteralDivision division) {
            Derivation dividend = check(division.dividend());
            requireSubtype("t-divide", dividend.type(), prelude.intType());
            require("t-divide", division.divisor().signum() > 0, () -> "the divisor is not above 0");
            return derive("t-divide", division, prelude.intType(), Effect.PURE, List.of(dividend), List::of);
        }
        return axiom("t-val", computation, ((NamedComputation) computation).type());
    }

    /** (t-obj). Its own methods are all defined, so none is magic. */
    private Derivation object(ObjectValue object) {
        ObjectType type = object.type();
        require("t-obj", rules.wellFormedness().ofType(type));
        require(
                "t-obj",
                type.parents().stream().noneMatch(parent -> prelude.isPrimitive(parent.declaration())),
                () -> "a parent is primitive");
        for (String name : rules.signatures().names(type)) {
            require(
                    "t-obj",
                    rules.signatures().method(type, name).orElseThrow().kind() != Kind.ABS,
                    () -> name + " is abstract in " + type);
        }
        Derivation derivation = derive(
                "t-obj",
                object,
                type,
                Effect.PURE,
                object.methods().stream().map(method -> check(type, method)).toList(),
                List::of);
        if (object.footprint().names().filter(List::isEmpty).isPresent()) {
            closedObjects.put(object, derivation);
        }
        return derivation;
    }

    /** (t-invk). The effect is the simplification of T.m[T…], where T is the receiver's type. */
    private Derivation invocation(Call call) {
        List<Derivation> operands = Stream.concat(Stream.of(call.receiver()), call.arguments().stream())
                .map(this::check)
                .toList();
        Type receiver = operands.get(0).type();
        CallEffect raw = new CallEffect(receiver, call.method(), call.typeArguments());
        require(
                "t-invk",
                rules.wellFormedness()
                        .ofTypes(call.typeArguments())
                        .or(() -> rules.wellFormedness().call(raw)));
        MethodSignature signature =
                rules.signatures().method(receiver, call.method()).orElseThrow();
        MethodType type = signature.type().instantiate(call.typeArguments());
        require(
                "t-invk",
                type.parameters().size() == call.arguments().size(),
                () -> "the number of arguments of " + call.method());
        for (int i = 0; i < type.parameters().size(); i++) {
            requireSubtype(
                    "t-invk", operands.get(i + 1).type(), type.parameters().get(i));
        }
        Effect effect = rules.simplification().orAny(Effect.of(raw));
        return derive("t-invk", call, type.result(), effect, operands, () -> {
            List<SideCondition> conditions =
                    new ArrayList<>(List.of(new SideCondition.MethodOf(receiver, call.method(), signature)));
            Streams.forEachPair(
                    call.typeArguments().stream(),
                    signature.type().boundsAt(call.typeArguments()).stream(),
                    (argument, bound) -> conditions.add(new SideCondition.Subtype(argument, bound)));
            Streams.forEachPair(
                    operands.stream().skip(1),
                    type.parameters().stream(),
                    (argument, parameter) -> conditions.add(new SideCondition.Subtype(argument.type(), parameter)));
            boolean unfolds = !signature.isMagic() && !(receiver instanceof TypeVariable);
            conditions.add(new SideCondition.Simplifies(unfolds ? type.effect() : Effect.of(raw), effect));
            return conditions;
        });
    }

    /** (t-try) and (t-handler). */
    private Derivation attempt(Try attempt) {
        Handler handler = attempt.handler();
        require("t-handler", rules.wellFormedness().ofType(handler.type()));
        Derivation body = check(attempt.body());
        Derivation last = sequel("t-handler", body.type(), handler.last());
        requireSubtype("t-handler", last.type(), handler.type());
        List<Derivation> premises = new ArrayList<>(List.of(last));
        List<ClauseFilter> filters = new ArrayList<>();
        for (Clause clause : handler.clauses()) {
            Derivation derivation = clause(clause, handler.type());
            premises.add(derivation);
            filters.add(ClauseFilter.of(clause, derivation.effect()));
        }
        Derivation ofHandler = new Derivation(
                "t-handler",
                new Derivation.OfHandler(handler),
                handler.type(),
                last.effect(),
                premises,
                () -> List.of(new SideCondition.Subtype(last.type(), handler.type())));
        Effect effect = filtered(body.effect(), filters).union(last.effect());
        return derive(
                "t-try",
                attempt,
                handler.type(),
                effect,
                List.of(body, ofHandler),
                () -> List.of(new SideCondition.Filter(body.effect(), filters, last.effect(), effect)));
    }

    /** A cycle that turns up only in a run counts as any. */
    private Effect filtered(Effect effect, List<ClauseFilter> filters) {
        try {
            return rules.filters().apply(effect, filters).effect();
        } catch (CyclicEffectException endless) {
            return Effect.ANY;
        }
    }

    /** (t-continue) and (t-stop). */
    private Derivation clause(Clause clause, Type ofHandler) {
        String rule = "t-" + clause.mode().keyword();
        Type receiver = clause.receiver().asType();
        require(rule, rules.wellFormedness().ofType(receiver));
        MethodSignature signature = rules.signatures()
                .method(receiver, clause.method())
                .filter(MethodSignature::isMagic)
                .orElseThrow(() -> new IllTypedException(rule, clause.method() + " is not magic in " + receiver));
        List<TypeVariable> variables = clause.typeParameters();
        require(
                rule,
                signature.type().typeParameters().size() == variables.size()
                        && signature.type().parameters().size()
                                == clause.parameters().size()
                        && rules.subtyping()
                                .areEqual(
                                        TypeSubstitution.EMPTY.boundsOf(variables),
                                        signature.type().boundsAt(variables)),
                () -> "the clause does not have the parameters of " + clause.method());
        MethodType type = signature.type().instantiate(variables);
        Derivation body = under(
                clause.self(),
                receiver,
                () -> under(clause.parameters(), type.parameters(), () -> check(clause.body())));
        Type required = clause.mode() == Clause.Mode.CONTINUE ? type.result() : ofHandler;
        requireSubtype(rule, body.type(), required);
        return new Derivation(
                rule,
                new Derivation.OfClause(clause),
                required,
                body.effect(),
                List.of(body),
                () -> List.of(
                        new SideCondition.MethodOf(receiver, clause.method(), signature),
                        new SideCondition.Subtype(body.type(), required)));
    }

    private Derivation sequel(String rule, Type given, Sequel sequel) {
        requireSubtype(rule, given, sequel.type());
        return under(sequel.variable(), sequel.type(), () -> check(sequel.body()));
    }

    private Derivation under(Variable variable, Type type, Supplier<Derivation> scope) {
        Type shadowed = environment.put(variable, type);
        try {
            return scope.get();
        } finally {
            environment.compute(variable, (key, inner) -> shadowed);
        }
    }

    private Derivation under(List<Variable> variables, List<Type> types, Supplier<Derivation> scope) {
        if (variables.isEmpty()) {
            return scope.get();
        }
        return under(
                variables.get(0),
                types.get(0),
                () -> under(variables.subList(1, variables.size()), types.subList(1, types.size()), scope));
    }

    private static Derivation axiom(String rule, Term term, Type type) {
        return derive(rule, term, type, Effect.PURE, List.of(), List::of);
    }

    private static Derivation derive(
            String rule,
            Term term,
            Type type,
            Effect effect,
            List<Derivation> premises,
            Supplier<List<SideCondition>> conditions) {
        require(rule, type != InvalidType.INSTANCE && !effect.isInvalid(), () -> "the term has an error");
        return new Derivation(rule, new Derivation.OfTerm(term), type, effect, premises, conditions);
    }

    private void requireSubtype(String rule, Type sub, Type sup) {
        require(rule, rules.subtyping().isSubtype(sub, sup), () -> sub + " is not below " + sup);
    }

    private static void require(String rule, Optional<Violation> violation) {
        require(rule, violation.isEmpty(), () -> violation.orElseThrow().toString());
    }

    private static void require(String rule, boolean holds, Supplier<String> reason) {
        if (!holds) {
            throw new IllTypedException(rule, reason.get());
        }
    }
}
