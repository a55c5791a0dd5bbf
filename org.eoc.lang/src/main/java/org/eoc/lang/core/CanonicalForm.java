package org.eoc.lang.core;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/**
 * The one term that is printed for all that are congruent. Parameters are x, y, z, x4, … from the outside in, and type
 * parameters likewise in capitals. A receiver is {@code this}, and what a {@code do} binds is a temporary, or nothing
 * if it is not used. Recorded types and effects are lost, so the result is for printing alone.
 */
final class CanonicalForm {
    /** The names of declared types, which a type parameter must not hide. */
    private final Set<String> avoided;

    private final Set<String> declared = new HashSet<>();
    private final Set<String> chosen = new HashSet<>();
    private final Set<Variable> used = new HashSet<>();

    /** Types share their parts, and written out they can be exponentially larger. */
    private final Map<Scope, Map<Type, Type>> renamedTypes = new IdentityHashMap<>();

    /** The binders in scope with their new names, innermost first, and how many are parameters and type parameters. */
    private record Scope(Name binder, Name renamed, Scope outer, int parameters, int typeParameters) {
        static final Scope EMPTY = new Scope(null, null, null, 0, 0);

        Scope with(Variable variable, Variable name) {
            return new Scope(variable, name, this, parameters, typeParameters);
        }

        Scope withParameters(List<Variable> variables) {
            Scope scope = this;
            for (Variable variable : variables) {
                scope = new Scope(
                        variable,
                        Variable.named(nameAt(scope.parameters)),
                        scope,
                        scope.parameters + 1,
                        typeParameters);
            }
            return scope;
        }

        Variable of(Variable variable) {
            return (Variable) find(variable);
        }

        TypeVariable of(TypeVariable variable) {
            return (TypeVariable) find(variable);
        }

        private Name find(Name name) {
            Scope scope = this;
            while (scope != EMPTY && scope.binder != name) {
                scope = scope.outer;
            }
            return scope == EMPTY ? name : scope.renamed;
        }
    }

    private CanonicalForm(Set<String> avoided) {
        this.avoided = avoided;
    }

    static Term of(Term term) {
        CanonicalForm first = new CanonicalForm(Set.of());
        Term form = first.term(term);
        return Collections.disjoint(first.declared, first.chosen) ? form : new CanonicalForm(first.declared).term(term);
    }

    private Term term(Term term) {
        return term instanceof Value value ? value(value, Scope.EMPTY) : computation((Computation) term, Scope.EMPTY);
    }

    private static String nameAt(int index) {
        return index < 3 ? "xyz".substring(index, index + 1) : "x" + (index + 1);
    }

    private Value value(Value abbreviated, Scope scope) {
        Value value = abbreviated.unfolded();
        if (value instanceof Variable variable) {
            Variable renamed = scope.of(variable);
            used.add(renamed);
            return renamed;
        }
        if (value instanceof ObjectValue object) {
            return new ObjectValue(
                    Mapping.of(object.parents(), parent -> nominal(parent, scope)),
                    Mapping.of(object.methods(), method -> method(method, scope)));
        }
        return value instanceof RefValue ref ? new RefValue(ref.address(), type(ref.content(), scope)) : value;
    }

    private MethodDefinition method(MethodDefinition method, Scope outer) {
        Scope scope = withTypeParameters(method.type().typeParameters(), outer)
                .with(method.self(), Variable.named(Variable.THIS))
                .withParameters(method.parameters());
        Computation body = computation(method.body(), scope);
        return new MethodDefinition(
                method.name(),
                header(method.type(), scope),
                ifUsed(scope.of(method.self())),
                Mapping.of(method.parameters(), scope::of),
                body);
    }

    private Computation computation(Computation term, Scope scope) {
        if (term instanceof Call call) {
            return new Call(
                    value(call.receiver(), scope),
                    call.method(),
                    types(call.typeArguments(), scope),
                    Mapping.of(call.arguments(), argument -> value(argument, scope)),
                    call.span());
        }
        if (term instanceof Return result) {
            return new Return(value(result.value(), scope), result.span());
        }
        if (term instanceof Do sequence) {
            return new Do(computation(sequence.first(), scope), sequel(sequence.sequel(), scope), sequence.span());
        }
        if (term instanceof Try attempt) {
            Handler handler = attempt.handler();
            return new Try(
                    computation(attempt.body(), scope),
                    new Handler(
                            Mapping.of(handler.clauses(), clause -> clause(clause, scope)),
                            sequel(handler.last(), scope),
                            ObjectType.OBJECT,
                            new Guarded(Effect.ANY, Effect.ANY)),
                    attempt.span());
        }
        return term instanceof LiteralDivision division
                ? new LiteralDivision(
                        value(division.dividend(), scope), division.isRemainder(), division.divisor(), division.span())
                : term;
    }

    private Sequel sequel(Sequel sequel, Scope scope) {
        Variable variable = Variable.temporary();
        Computation body = computation(sequel.body(), scope.with(sequel.variable(), variable));
        return new Sequel(ifUsed(variable), ObjectType.OBJECT, body);
    }

    private Clause clause(Clause clause, Scope outer) {
        Scope scope = withTypeParameters(clause.typeParameters(), outer)
                .with(clause.self(), Variable.temporary())
                .withParameters(clause.parameters());
        Computation body = computation(clause.body(), scope);
        return new Clause(
                clause.mode(),
                nominal(clause.receiver(), outer),
                clause.method(),
                Mapping.of(clause.typeParameters(), scope::of),
                ifUsed(scope.of(clause.self())),
                Mapping.of(clause.parameters(), scope::of),
                body,
                Effect.ANY,
                clause.span());
    }

    /** A bound may mention any of them. */
    private Scope withTypeParameters(List<TypeVariable> variables, Scope outer) {
        AtomicReference<Scope> scope = new AtomicReference<>(outer);
        for (TypeVariable variable : variables) {
            int index = scope.get().typeParameters();
            String text = VariableNames.unused(nameAt(index).toUpperCase(Locale.ROOT), avoided);
            chosen.add(text);
            TypeVariable name = new TypeVariable(text, Suppliers.memoize(() -> type(variable.bound(), scope.get())));
            scope.set(new Scope(variable, name, scope.get(), outer.parameters(), index + 1));
        }
        // The types in a bound count too, though nothing may ask for it before the term is printed.
        variables.forEach(variable -> scope.get().of(variable).bound());
        return scope.get();
    }

    private Variable ifUsed(Variable variable) {
        return used.contains(variable) ? variable : Variable.wildcard();
    }

    private Type type(Type type, Scope scope) {
        if (!(type instanceof ObjectType object)) {
            return type instanceof TypeVariable variable ? scope.of(variable) : type;
        }
        Map<Type, Type> known = renamedTypes.computeIfAbsent(scope, key -> new IdentityHashMap<>());
        if (!known.containsKey(type)) {
            known.put(type, objectType(object, scope));
        }
        return known.get(type);
    }

    private Type objectType(ObjectType object, Scope scope) {
        Map<String, MethodSignature> methods = new TreeMap<>(TypePrinter.BY_CODE_POINT);
        object.methods()
                .forEach((name, method) -> methods.put(
                        name,
                        new MethodSignature(
                                method.kind(),
                                header(
                                        method.type(),
                                        withTypeParameters(method.type().typeParameters(), scope)))));
        return ObjectType.of(Mapping.of(object.parents(), parent -> nominal(parent, scope)), methods);
    }

    private List<Type> types(List<Type> types, Scope scope) {
        return Mapping.of(types, type -> type(type, scope));
    }

    private NominalType nominal(NominalType type, Scope scope) {
        declared.add(type.declaration().name());
        return new NominalType(type.declaration(), types(type.arguments(), scope));
    }

    /** The scope has the method's type parameters already. */
    private MethodType header(MethodType type, Scope scope) {
        return new MethodType(
                Mapping.of(type.typeParameters(), scope::of),
                IntStream.range(0, type.parameters().size())
                        .mapToObj(CanonicalForm::nameAt)
                        .toList(),
                types(type.parameters(), scope),
                type(type.result(), scope),
                type.effect()
                        .flatMap(call -> Effect.of(new CallEffect(
                                type(call.receiver(), scope), call.method(), types(call.typeArguments(), scope)))));
    }
}
