package org.eoc.lang.core;

import com.google.common.base.Equivalence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether two terms are the same but for spans, abbreviations and the names of bound variables. */
public final class AlphaEquivalence {
    public static final Equivalence<Value> OF_VALUES = new Equivalence<>() {
        @Override
        protected boolean doEquivalent(Value left, Value right) {
            return holds(left, right);
        }

        @Override
        protected int doHash(Value value) {
            return value.footprint().hash();
        }
    };

    // Two binders that face each other get one fresh name. Renaming only one side to the other's names would capture.
    private final Map<Variable, Variable> leftNames = new HashMap<>();
    private final Map<Variable, Variable> rightNames = new HashMap<>();
    private TypeSubstitution leftTypes = TypeSubstitution.EMPTY;
    private TypeSubstitution rightTypes = TypeSubstitution.EMPTY;

    private AlphaEquivalence() {}

    public static boolean holds(Value left, Value right) {
        return new AlphaEquivalence().same(left, right);
    }

    public static boolean holds(Computation left, Computation right) {
        return new AlphaEquivalence().same(left, right);
    }

    public static boolean holds(Sequel left, Sequel right) {
        return new AlphaEquivalence().same(left, right);
    }

    public static boolean holds(Handler left, Handler right) {
        return new AlphaEquivalence().same(left, right);
    }

    private boolean same(Value first, Value second) {
        Value left = first.unfolded();
        Value right = second.unfolded();
        if (left instanceof ObjectValue a && right instanceof ObjectValue b) {
            return isShared(a, b, a.footprint())
                    || a.footprint().hash() == b.footprint().hash()
                            && all(a.parents(), b.parents(), this::same)
                            && all(a.methods(), b.methods(), this::same);
        }
        if (left instanceof Variable a && right instanceof Variable b) {
            return leftNames.getOrDefault(a, a) == rightNames.getOrDefault(b, b);
        }
        return left.equals(right);
    }

    private boolean same(Computation left, Computation right) {
        if (isShared(left, right, left.footprint())) {
            return true;
        }
        if (left instanceof Call a && right instanceof Call b) {
            return a.method().equals(b.method())
                    && same(a.receiver(), b.receiver())
                    && leftTypes.apply(a.typeArguments()).equals(rightTypes.apply(b.typeArguments()))
                    && all(a.arguments(), b.arguments(), this::same);
        }
        if (left instanceof Return a && right instanceof Return b) {
            return same(a.value(), b.value());
        }
        if (left instanceof Do a && right instanceof Do b) {
            return same(a.first(), b.first()) && same(a.sequel(), b.sequel());
        }
        if (left instanceof Try a && right instanceof Try b) {
            return same(a.body(), b.body()) && same(a.handler(), b.handler());
        }
        if (left instanceof LiteralDivision a && right instanceof LiteralDivision b) {
            return a.isRemainder() == b.isRemainder()
                    && a.divisor().equals(b.divisor())
                    && same(a.dividend(), b.dividend());
        }
        return left instanceof NamedComputation a && right instanceof NamedComputation b && a.body() == b.body();
    }

    private boolean same(Sequel left, Sequel right) {
        return isShared(left, right, left.footprint())
                || sameUnder(
                        List.of(left.variable()), List.of(right.variable()), () -> same(left.body(), right.body()));
    }

    private boolean same(Handler left, Handler right) {
        return isShared(left, right, left.footprint())
                || all(left.clauses(), right.clauses(), this::same) && same(left.last(), right.last());
    }

    private boolean same(Clause left, Clause right) {
        return left.mode() == right.mode()
                && left.method().equals(right.method())
                && same(left.receiver(), right.receiver())
                && sameGeneric(
                        left.typeParameters(),
                        right.typeParameters(),
                        () -> sameUnder(
                                binders(left.self(), left.parameters()),
                                binders(right.self(), right.parameters()),
                                () -> same(left.body(), right.body())));
    }

    private boolean same(MethodDefinition left, MethodDefinition right) {
        return left.name().equals(right.name())
                && left.type().substitute(leftTypes).equals(right.type().substitute(rightTypes))
                && sameGeneric(
                        left.type().typeParameters(),
                        right.type().typeParameters(),
                        () -> sameUnder(
                                binders(left.self(), left.parameters()),
                                binders(right.self(), right.parameters()),
                                () -> same(left.body(), right.body())));
    }

    private boolean same(NominalType left, NominalType right) {
        return left.substitute(leftTypes).equals(right.substitute(rightTypes));
    }

    private boolean sameGeneric(List<TypeVariable> left, List<TypeVariable> right, BooleanSupplier scope) {
        TypeSubstitution leftOuter = leftTypes;
        TypeSubstitution rightOuter = rightTypes;
        List<TypeVariable> fresh = Mapping.of(left, binder -> new TypeVariable(binder.name(), binder::bound));
        leftTypes = leftOuter.with(left, fresh);
        rightTypes = rightOuter.with(right, fresh);
        boolean same = scope.getAsBoolean();
        leftTypes = leftOuter;
        rightTypes = rightOuter;
        return same;
    }

    private boolean sameUnder(List<Variable> left, List<Variable> right, BooleanSupplier scope) {
        if (left.isEmpty()) {
            return scope.getAsBoolean();
        }
        Variable fresh = Variable.temporary();
        Variable leftHidden = leftNames.put(left.get(0), fresh);
        Variable rightHidden = rightNames.put(right.get(0), fresh);
        boolean same = sameUnder(left.subList(1, left.size()), right.subList(1, right.size()), scope);
        leftNames.compute(left.get(0), (binder, inner) -> leftHidden);
        rightNames.compute(right.get(0), (binder, inner) -> rightHidden);
        return same;
    }

    private static List<Variable> binders(Variable self, List<Variable> parameters) {
        return Stream.concat(Stream.of(self), parameters.stream()).toList();
    }

    /** One closed term on both sides needs no walk. */
    private static <T> boolean isShared(T left, T right, Footprint footprint) {
        return left == right && !footprint.mayMention(name -> true);
    }

    private static <T> boolean all(List<T> left, List<T> right, BiPredicate<T, T> same) {
        return left.size() == right.size()
                && IntStream.range(0, left.size()).allMatch(i -> same.test(left.get(i), right.get(i)));
    }
}
