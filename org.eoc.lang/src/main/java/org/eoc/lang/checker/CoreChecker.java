package org.eoc.lang.checker;

import static org.eoc.lang.checker.Conditions.require;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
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
import org.eoc.lang.core.NominalType;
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
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Rules;

/**
 * The figures "Typing rules for values and expressions" and "Typing rules for method and type declarations", with
 * no inference. It throws {@link IllTypedException} where no rule applies.
 */
public final class CoreChecker {
    private final Rules rules;
    private final Prelude prelude;
    private final boolean keepsToRecords;
    private final Environment environment = new Environment();
    private final Conditions conditions;

    /** A run copies one value to many places, and keeps it for many steps. */
    private final Map<ObjectValue, Derivation> closedObjects = new IdentityHashMap<>();

    /** The bodies of the {@code val}s that have been checked, each with the type that it was found to have. */
    private final Map<Term, Type> abbreviated;

    /** A {@code try} gets the effect that its parts have now, unless that is above the one that its records give. */
    public CoreChecker(Rules rules, Prelude prelude) {
        this(rules, prelude, false, new IdentityHashMap<>());
    }

    private CoreChecker(Rules rules, Prelude prelude, boolean keepsToRecords, Map<Term, Type> abbreviated) {
        this.rules = rules;
        this.prelude = prelude;
        this.keepsToRecords = keepsToRecords;
        this.abbreviated = abbreviated;
        this.conditions = new Conditions(rules, environment);
    }

    /** A checker that gives each {@code try} the effect that its records give. No step makes that one grow. */
    public CoreChecker keepingToRecords() {
        return new CoreChecker(rules, prelude, true, abbreviated);
    }

    /** (t-ntype). */
    void check(TypeDeclaration declaration) {
        require("t-ntype", declaration.isComplete(), () -> declaration + " has lost a parent or a method");
        require(
                "t-ntype",
                Ancestors.instancesOf(declaration, declaration.parents()).isEmpty(),
                () -> declaration + " descends from itself");
        requireNoPrimitive("t-ntype", declaration.parents());
        Map<String, MethodSignature> own = Maps.transformValues(declaration.methods(), MethodDeclaration::signature);
        environment.with(declaration.typeParameters(), () -> {
            declaration.typeParameters().forEach(parameter -> conditions.wellFormed("t-ntype", parameter.bound()));
            conditions.wellFormed("t-ntype", new ObjectType(declaration.parents(), own));
            return declaration;
        });
        for (MethodDeclaration method : declaration.methods().values()) {
            boolean isPrimitive = method.definition().isEmpty() && prelude.declares(declaration);
            if (method.kind() == Kind.DEF && !isPrimitive) {
                check(method);
            }
        }
    }

    /** (t-meth), for a method of a declaration. Its body must have the type that its callers see. */
    public Derivation check(MethodDeclaration method) {
        MethodDefinition definition = method.definition()
                .filter(found -> found.type().equals(method.type()))
                .orElseThrow(
                        () -> new IllTypedException("t-meth", method + " has no body of its type").at(method.span()));
        TypeDeclaration owner = method.owner();
        return environment.with(
                owner.typeParameters(), () -> check(owner.selfType().asType(), definition));
    }

    /** A closed computation, at the type and effect that it is said to have. */
    void checkWithin(Computation term, Type type, Effect effect) {
        Derivation derivation = check(term);
        conditions.subtype(derivation.rule(), derivation.type(), type);
        conditions.subeffect(derivation.rule(), derivation.effect(), effect);
    }

    /** (t-meth). */
    private Derivation check(Type self, MethodDefinition method) {
        MethodType type = method.type();
        Derivation body =
                body("t-meth", type.typeParameters(), method.self(), self, method.parameters(), type, method.body());
        try {
            conditions.subtype("t-meth", body.type(), type.result());
            conditions.subeffect("t-meth", body.effect(), type.effect());
        } catch (IllTypedException illTyped) {
            throw illTyped.at(method.body().span());
        }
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
            return axiom(
                    "t-var",
                    value,
                    environment
                            .typeOf(variable)
                            .orElseThrow(() -> new IllTypedException("t-var", variable + " is not bound")));
        }
        if (value instanceof ObjectValue object) {
            return closedObjects.containsKey(object) ? closedObjects.get(object) : object(object);
        }
        if (value instanceof NamedValue named) {
            return abbreviation(named, named.value(), named.type());
        }
        if (value instanceof RefValue ref) {
            return axiom("t-ref", value, prelude.type("Ref", ref.content()));
        }
        return axiom("t-literal", value, value instanceof IntValue ? prelude.intType() : prelude.stringType());
    }

    public Derivation check(Computation computation) {
        try {
            return computation(computation);
        } catch (IllTypedException illTyped) {
            throw illTyped.at(computation.span());
        }
    }

    private Derivation computation(Computation computation) {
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
            conditions.subtype("t-divide", dividend.type(), prelude.intType());
            require("t-divide", division.divisor().signum() > 0, () -> "the divisor is not above 0");
            return derive("t-divide", division, prelude.intType(), Effect.PURE, List.of(dividend), List::of);
        }
        NamedComputation named = (NamedComputation) computation;
        return abbreviation(named, named.body(), named.type());
    }

    /** (t-val): what a {@code val} abbreviates is closed, pure, and of the type that its uses say. */
    private Derivation abbreviation(Term use, Term body, Type type) {
        if (!abbreviated.containsKey(body)) {
            CoreChecker closed = new CoreChecker(rules, prelude, keepsToRecords, abbreviated);
            Derivation derivation =
                    body instanceof Value value ? closed.check(value) : closed.check((Computation) body);
            conditions.subeffect("t-val", derivation.effect(), Effect.PURE);
            abbreviated.put(body, derivation.type());
        }
        conditions.subtype("t-val", abbreviated.get(body), type);
        return axiom("t-val", use, type);
    }

    /** (t-obj). Its own methods are all defined, so none is magic. */
    private Derivation object(ObjectValue object) {
        ObjectType type = object.type();
        conditions.wellFormed("t-obj", type);
        requireNoPrimitive("t-obj", type.parents());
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
        call.typeArguments().forEach(argument -> conditions.wellFormed("t-invk", argument));
        require("t-invk", rules.wellFormedness().call(raw));
        MethodSignature signature =
                rules.signatures().method(receiver, call.method()).orElseThrow();
        MethodType type = signature.type().instantiate(call.typeArguments());
        require(
                "t-invk",
                type.parameters().size() == call.arguments().size(),
                () -> "the number of arguments of " + call.method());
        for (int i = 0; i < type.parameters().size(); i++) {
            conditions.subtype(
                    "t-invk", operands.get(i + 1).type(), type.parameters().get(i));
        }
        Effect effect = rules.simplification().asFarAsItEnds(Effect.of(raw));
        return derive("t-invk", call, type.result(), effect, operands, () -> {
            List<SideCondition> held =
                    new ArrayList<>(List.of(new SideCondition.MethodOf(receiver, call.method(), signature)));
            Streams.forEachPair(
                    call.typeArguments().stream(),
                    signature.type().boundsAt(call.typeArguments()).stream(),
                    (argument, bound) -> held.add(new SideCondition.Subtype(argument, bound)));
            Streams.forEachPair(
                    operands.stream().skip(1),
                    type.parameters().stream(),
                    (argument, parameter) -> held.add(new SideCondition.Subtype(argument.type(), parameter)));
            boolean unfolds = !signature.isMagic() && !(receiver instanceof TypeVariable);
            held.add(new SideCondition.Simplifies(unfolds ? type.effect() : Effect.of(raw), effect));
            return held;
        });
    }

    /** (t-try) and (t-handler). */
    private Derivation attempt(Try attempt) {
        Handler handler = attempt.handler();
        conditions.wellFormed("t-handler", handler.type());
        Derivation body = check(attempt.body());
        conditions.subeffect("t-try", body.effect(), handler.guarded().effect());
        conditions.subeffect("t-try", body.effect(), handler.guarded().reach());
        conditions.inScope("t-try", handler.guarded().freeVariables());
        Derivation last = sequel("t-handler", body.type(), handler.last());
        conditions.subtype("t-handler", last.type(), handler.type());
        List<Derivation> premises = new ArrayList<>(List.of(last));
        List<ClauseFilter> filters = new ArrayList<>();
        for (Clause clause : handler.clauses()) {
            Derivation derivation = clause(clause, handler.type());
            premises.add(derivation);
            filters.add(ClauseFilter.of(clause).withEffect(derivation.effect()));
        }
        Derivation ofHandler = new Derivation(
                "t-handler",
                new Derivation.OfHandler(handler),
                handler.type(),
                last.effect(),
                premises,
                () -> List.of(new SideCondition.Subtype(last.type(), handler.type())));
        TryEffect effect = TryEffect.asRecorded(rules, handler, body.effect(), filters, last.effect());
        boolean isAsRecorded = handler.guarded().equals(new Guarded(body.effect(), body.effect()))
                && effect.conditions().size() == 1;
        if (!keepsToRecords && !isAsRecorded) {
            TryEffect found = TryEffect.asFound(rules, body.effect(), filters, last.effect());
            effect = rules.subtyping().isSubeffect(found.effect(), effect.effect()) ? found : effect;
        }
        return derive("t-try", attempt, handler.type(), effect.effect(), List.of(body, ofHandler), effect::conditions);
    }

    /** (t-continue) and (t-stop). */
    private Derivation clause(Clause clause, Type ofHandler) {
        String rule = "t-" + clause.mode().keyword();
        Type receiver = clause.receiver().asType();
        conditions.wellFormed(rule, receiver);
        MethodSignature signature = rules.signatures()
                .method(receiver, clause.method())
                .filter(MethodSignature::isMagic)
                .orElseThrow(() -> new IllTypedException(rule, clause.method() + " is not magic in " + receiver));
        List<TypeVariable> variables = clause.typeParameters();
        require(
                rule,
                signature.type().typeParameters().size() == variables.size()
                        && rules.subtyping()
                                .areEqual(
                                        TypeSubstitution.EMPTY.boundsOf(variables),
                                        signature.type().boundsAt(variables)),
                () -> "the clause does not have the type parameters of " + clause.method());
        MethodType type = signature.type().instantiate(variables);
        Derivation body = body(rule, variables, clause.self(), receiver, clause.parameters(), type, clause.body());
        conditions.subeffect(rule, body.effect(), clause.effect());
        Type required = clause.mode() == Clause.Mode.CONTINUE ? type.result() : ofHandler;
        conditions.subtype(rule, body.type(), required);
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
        conditions.subtype(rule, given, sequel.type());
        conditions.inScope(rule, sequel.type().freeVariables());
        return environment.with(sequel.variable(), sequel.type(), () -> check(sequel.body()));
    }

    /** The body of a method or a clause, under its binders. */
    private Derivation body(
            String rule,
            List<TypeVariable> typeParameters,
            Variable self,
            Type ofSelf,
            List<Variable> parameters,
            MethodType type,
            Computation body) {
        require(rule, parameters.size() == type.parameters().size(), () -> "the number of parameters");
        return environment.with(
                typeParameters,
                () -> environment.with(
                        self, ofSelf, () -> environment.with(parameters, type.parameters(), () -> check(body))));
    }

    private void requireNoPrimitive(String rule, List<NominalType> parents) {
        require(
                rule,
                parents.stream().noneMatch(parent -> prelude.isPrimitive(parent.declaration())),
                () -> "a parent is primitive");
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
}
