package org.eoc.lang.checker;

import static org.eoc.lang.checker.Conditions.require;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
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
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.rules.Ancestors;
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
        require(TypingRule.NTYPE, declaration.isComplete(), () -> declaration + " has lost a parent or a method");
        require(
                TypingRule.NTYPE,
                Ancestors.instancesOf(declaration, declaration.parents()).isEmpty(),
                () -> declaration + " descends from itself");
        requireNoPrimitive(TypingRule.NTYPE, declaration.parents());
        Map<String, MethodSignature> own = Maps.transformValues(declaration.methods(), MethodDeclaration::signature);
        environment.with(declaration.typeParameters(), () -> {
            declaration
                    .typeParameters()
                    .forEach(parameter -> conditions.wellFormed(TypingRule.NTYPE, parameter.bound()));
            conditions.wellFormed(TypingRule.NTYPE, new ObjectType(declaration.parents(), own));
            return declaration;
        });
        for (MethodDeclaration method : declaration.methods().values()) {
            boolean isPrimitive = method.definition().isEmpty() && Prelude.declares(declaration);
            if (method.kind() == Kind.DEF && !isPrimitive) {
                check(method);
            }
        }
    }

    /** (t-meth), for a method of a declaration. Its body must have the type that its callers see. */
    public Derivation check(MethodDeclaration method) {
        MethodDefinition definition = method.definition()
                .filter(found -> found.type().equals(method.type()))
                .orElseThrow(() ->
                        new IllTypedException(TypingRule.METH, method + " has no body of its type").at(method.span()));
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
        Derivation body = body(
                TypingRule.METH, type.typeParameters(), method.self(), self, method.parameters(), type, method.body());
        try {
            conditions.subtype(TypingRule.METH, body.type(), type.result());
            conditions.subeffect(TypingRule.METH, body.effect(), type.effect());
        } catch (IllTypedException illTyped) {
            throw illTyped.at(method.body().span());
        }
        return new Derivation(
                TypingRule.METH,
                new Derivation.OfMethod(method),
                type.result(),
                type.effect(),
                List.of(body),
                () -> List.of(
                        new SideCondition.Subtype(body.type(), type.result()),
                        new SideCondition.Subeffect(body.effect(), type.effect())));
    }

    /** (t-var), and the other rules for values. */
    public Derivation check(Value value) {
        if (value instanceof Variable variable) {
            return axiom(
                    TypingRule.VAR,
                    value,
                    environment
                            .typeOf(variable)
                            .orElseThrow(() -> new IllTypedException(TypingRule.VAR, variable + " is not bound")));
        }
        if (value instanceof ObjectValue object) {
            return closedObjects.containsKey(object) ? closedObjects.get(object) : object(object);
        }
        if (value instanceof NamedValue named) {
            return abbreviation(named, named.value(), named.type());
        }
        if (value instanceof RefValue ref) {
            return axiom(TypingRule.REF, value, prelude.type("Ref", ref.content()));
        }
        return axiom(TypingRule.LITERAL, value, value instanceof IntValue ? prelude.intType() : prelude.stringType());
    }

    public Derivation check(Computation computation) {
        try {
            return computation(computation);
        } catch (IllTypedException illTyped) {
            throw illTyped.at(computation.span());
        }
    }

    private Derivation computation(Computation term) {
        if (term instanceof Call call) {
            return invocation(call);
        } else if (term instanceof Return result) {
            return returned(result);
        } else if (term instanceof Do sequence) {
            return sequence(sequence);
        } else if (term instanceof Try attempt) {
            return new HandlerRules(this, rules, conditions, keepsToRecords).attempt(attempt);
        } else if (term instanceof LiteralDivision division) {
            return division(division);
        }
        NamedComputation named = (NamedComputation) term;
        return abbreviation(named, named.body(), named.type());
    }

    /** (t-ret). */
    private Derivation returned(Return result) {
        Derivation value = check(result.value());
        return Derivation.of(TypingRule.RET, result, value.type(), Effect.PURE, List.of(value), List::of);
    }

    /** (t-do). */
    private Derivation sequence(Do sequence) {
        Derivation first = check(sequence.first());
        Derivation rest = sequel(TypingRule.DO, first.type(), sequence.sequel());
        Effect effect = first.effect().union(rest.effect());
        return Derivation.of(TypingRule.DO, sequence, rest.type(), effect, List.of(first, rest), List::of);
    }

    /** (t-divide). */
    private Derivation division(LiteralDivision division) {
        Derivation dividend = check(division.dividend());
        conditions.subtype(TypingRule.DIVIDE, dividend.type(), prelude.intType());
        require(TypingRule.DIVIDE, division.divisor().signum() > 0, () -> "the divisor is not above 0");
        return Derivation.of(TypingRule.DIVIDE, division, prelude.intType(), Effect.PURE, List.of(dividend), List::of);
    }

    /** (t-val): what a {@code val} abbreviates is closed, pure, and of the type that its uses say. */
    private Derivation abbreviation(Term use, Term body, Type type) {
        if (!abbreviated.containsKey(body)) {
            CoreChecker closed = new CoreChecker(rules, prelude, keepsToRecords, abbreviated);
            Derivation derivation =
                    body instanceof Value value ? closed.check(value) : closed.check((Computation) body);
            conditions.subeffect(TypingRule.VAL, derivation.effect(), Effect.PURE);
            abbreviated.put(body, derivation.type());
        }
        conditions.subtype(TypingRule.VAL, abbreviated.get(body), type);
        return axiom(TypingRule.VAL, use, type);
    }

    /** (t-obj). Its own methods are all defined, so none is magic. */
    private Derivation object(ObjectValue object) {
        ObjectType type = object.type();
        conditions.wellFormed(TypingRule.OBJ, type);
        requireNoPrimitive(TypingRule.OBJ, type.parents());
        for (String name : rules.signatures().names(type)) {
            require(
                    TypingRule.OBJ,
                    rules.signatures().method(type, name).orElseThrow().kind() != Kind.ABS,
                    () -> name + " is abstract in " + type);
        }
        Derivation derivation = Derivation.of(
                TypingRule.OBJ,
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
        call.typeArguments().forEach(argument -> conditions.wellFormed(TypingRule.INVK, argument));
        require(TypingRule.INVK, rules.wellFormedness().call(raw));
        MethodSignature signature =
                rules.signatures().method(receiver, call.method()).orElseThrow();
        MethodType type = signature.type().instantiate(call.typeArguments());
        require(
                TypingRule.INVK,
                type.parameters().size() == call.arguments().size(),
                () -> "the number of arguments of " + call.method());
        for (int i = 0; i < type.parameters().size(); i++) {
            conditions.subtype(
                    TypingRule.INVK,
                    operands.get(i + 1).type(),
                    type.parameters().get(i));
        }
        Effect effect = rules.simplification().asFarAsItEnds(Effect.of(raw));
        return Derivation.of(TypingRule.INVK, call, type.result(), effect, operands, () -> {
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

    Derivation sequel(TypingRule rule, Type given, Sequel sequel) {
        conditions.subtype(rule, given, sequel.type());
        conditions.inScope(rule, sequel.type().freeVariables());
        return environment.with(sequel.variable(), sequel.type(), () -> check(sequel.body()));
    }

    /** The body of a method or a clause, under its binders. */
    Derivation body(
            TypingRule rule,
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

    private void requireNoPrimitive(TypingRule rule, List<NominalType> parents) {
        require(
                rule,
                parents.stream().noneMatch(parent -> prelude.isPrimitive(parent.declaration())),
                () -> "a parent is primitive");
    }

    private static Derivation axiom(TypingRule rule, Term term, Type type) {
        return Derivation.of(rule, term, type, Effect.PURE, List.of(), List::of);
    }
}
